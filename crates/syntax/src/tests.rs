//! Each test feeds text to the parser and looks at the tree, written back with every bracket.

use crate::*;

fn show(expr: &Expr) -> String {
    let all = |exprs: &[Expr], separator| exprs.iter().map(show).collect::<Vec<_>>().join(separator);
    let clause = |word: &str, part: Option<&Expr>| part.map_or(String::new(), |part| format!(" {word} {}", show(part)));
    match &expr.kind {
        ExprKind::Integer(value) => value.to_string(),
        ExprKind::LongInteger { digits, radix } => format!("{digits}r{radix}"),
        ExprKind::Decimal(decimal) => format!("{}e{}", decimal.digits, decimal.exponent),
        ExprKind::String(text) => format!("{text:?}"),
        ExprKind::Name(name) => name.to_string(),
        ExprKind::Quote(_, name) => format!("'{name}"),
        ExprKind::Omitted => "_".into(),
        ExprKind::Parenthesized(inner) => format!("<{}>", show(inner)),
        ExprKind::Sequence(items) => format!("<{}>", all(items, ", ")),
        ExprKind::List(items) => format!("{{{}}}", all(items, ", ")),
        ExprKind::Array(items) => format!("[{}]", all(items, ", ")),
        ExprKind::Block(items) => all(items, "; "),
        ExprKind::Chain { first, links } => {
            let rest: String = links.iter().map(|link| format!(" {} {}", link.operator, show(&link.operand))).collect();
            format!("({}{rest})", show(first))
        }
        ExprKind::Adjacent { left, right } => format!("({} {})", show(left), show(right)),
        ExprKind::Prefix { operator, operand } => format!("({operator} {})", show(operand)),
        ExprKind::Postfix { operator, operand } => format!("({} {operator})", show(operand)),
        ExprKind::Assign { kind, target, value } => format!("({} {kind:?} {})", show(target), show(value)),
        ExprKind::Function(function) => format!("({:?} -> {})", function.parameters, show(&function.body)),
        ExprKind::If { condition, then, otherwise } => {
            format!("(if {} then {}{})", show(condition), show(then), clause("else", otherwise.as_deref()))
        }
        ExprKind::Try { body, then, otherwise } => {
            format!("(try {}{}{})", show(body), clause("then", then.as_deref()), clause("else", otherwise.as_deref()))
        }
        ExprKind::Loop(parts) => {
            let counter = parts.counter.as_ref().map_or(String::new(), |(name, iteration)| match iteration {
                Iteration::In(values) => format!(" {name} in {}", show(values)),
                Iteration::Count { from, to } => {
                    format!(" {name}{}{}", clause("from", from.as_ref()), clause("to", to.as_ref()))
                }
            });
            let rest = [("when", &parts.condition), ("list", &parts.collect), ("do", &parts.body)];
            format!("(loop{counter}{})", rest.map(|(word, part)| clause(word, part.as_ref())).concat())
        }
        ExprKind::New { class, parent, source } => {
            format!("(new {}{}{})", show(class), clause("of", parent.as_deref()), clause("from", source.as_deref()))
        }
        ExprKind::Jump(jump, value) => format!("({jump:?}{})", clause("with", value.as_deref())),
        ExprKind::Command(command, operand) => format!("({command:?} {})", show(operand)),
    }
}

#[track_caller]
fn check(text: &str, expected: &str) {
    let program = parse(text);
    assert_eq!(program.error, None);
    let statements: Vec<_> = program.statements.iter().map(|statement| show(&statement.expr)).collect();
    assert_eq!(statements.join(" ¶ "), expected);
}

#[track_caller]
fn check_error(text: &str, place: &str, words: &str) {
    let error = parse(text).error.expect("an error");
    assert_eq!(&text[error.span.range()], place);
    assert!(error.message.contains(words), "{}", error.message);
}

#[test]
fn operators_group_as_in_macaulay2() {
    check("a - b + c*d/e^f^g", "(a - b + (c * d / (e ^ f ^ g)))");
    check("-x^2*y + x^-1*y", "((- ((x ^ 2) * y)) + ((x ^ (- 1)) * y))");
    check("a => b => c == d", "(a => (b => (c == d)))");
    check("not a == b and c or d", "(((not (a == b)) and c) or d)");
    check("f \\ g \\ L / h", "(f \\ (g \\ (L / h)))");
    check("x_1..x_n | 2:0", "((((x _ 1) .. (x _ n)) | 2) : 0)");
    check("#L_0 + #f x + L#-1 + I_*/f + n!", "((# (L _ 0)) + (# (f x)) + (L # (- 1)) + ((I _*) / f) + (n !))");
    check("s += f = o >> x -> y", "(s Augmented(Plus) (f Plain (o >> (Any(x) -> y))))");
}

#[test]
fn adjacency_binds_between_products_and_powers() {
    check("gens gb I * f x^2", "((gens (gb I)) * (f (x ^ 2)))");
    check("ZZ/101[x,y]/I", "(((ZZ / 101) [x, y]) / I)");
    check("QQ[a][x]", "((QQ [a]) [x])");
    check("3x^2y + 1/2x", "((3 ((x ^ 2) y)) + (1 / (2 x)))");
    check("(x+1)(x-1)", "(<(x + 1)> <(x - 1)>)");
    check("assert not p", "(assert (not p))");
}

#[test]
fn inner_keywords_take_the_next_word() {
    check("if a then if b then c else d", "(if a then (if b then c else d))");
    check("if a then try b else c else d", "(if a then (try b else c) else d)");
    check("1 + if a then b else c + 2, 3", "<(1 + (if a then b else (c + 2))), 3>");
    check("for i to 3 list for j in L when p list a do b", "(loop i to 3 list (loop j in L when p list a do b))");
    check("while a do if b then break else continue c", "(loop when a do (if b then (Break) else (Continue with c)))");
    check("f new A of B from x + 1", "(f (new A of B from (x + 1)))");
    check("tex explain f % I", "(tex (Explain (f % I)))");
}

#[test]
fn brackets_keep_their_shape() {
    check("(); (a); (a,); {}; {(a,b)}; (a;b;)", "<> ¶ <a> ¶ <a, _> ¶ {} ¶ {<a, b>} ¶ <a; b; _>");
    check("(a) -> () -> symbol +", "(Exactly([a]) -> (Exactly([]) -> '+))");
}

#[test]
fn literals() {
    check("1..3, 1.50, .5, 2e-1, 2e, 0x1F", "<(1 .. 3), 150e-2, 5e-1, 2e-1, (2 e), 31>");
    check("18446744073709551616", "18446744073709551616r10");
    check(r#""a\n\"\101" ///b\////c///"#, r#"("a\n\"A" "b\\///c")"#);
}

#[test]
fn a_newline_ends_only_a_finished_statement() {
    check(
        "#!/bin/gbs\na +\n b\n-c -* x\ny *- (d,\ne\n)\nif p\nthen q\nend\n)",
        "(a + b) ¶ (- (c <d, e>)) ¶ (if p then q)",
    );
    for text in ["f(", "a +", "if a", "for i in L", "x ->", "\"a", "-* a", "///"] {
        assert!(!is_complete(text), "{text}");
    }
    for text in ["", "f()", "n!", "return", "a)", "a + ;", "-- (", "try a"] {
        assert!(is_complete(text), "{text}");
    }
}

#[test]
fn statements_keep_their_comments() {
    let text = "-- one\n-- two\na; -- three\n\nb; c\n-- four\n";
    let program = parse(text);
    let parts = program.statements.iter().map(|s| (&text[s.comments.range()], &text[s.text.range()], s.silent));
    assert_eq!(
        parts.collect::<Vec<_>>(),
        [("-- one\n-- two", "a; -- three", true), ("", "b;", true), ("", "c", false)]
    );
    assert_eq!(&text[program.closing_comments.range()], "-- four");
}

#[test]
fn errors_point_at_their_cause() {
    assert_eq!(parse("a\nb\nc)\nd").statements.len(), 2);
    check_error("f(x, g(y)\nh", "(", "never closed");
    check_error("QQ[x,y)", "[x,y)", "does not match");
    check_error("(x + )", "+", "nothing on its right");
    check_error("(if a b)", "if", "no `then`");
    check_error("(if a then)", "then", "nothing after");
    check_error("if a then;", "then", "nothing after");
    check_error("if a then b\nelse c", "else", "belongs to no");
    check_error("for (i = 0) do a", "(", "name of a variable");
    check_error("list = 3", "list", "keyword");
    check_error("f(x) -> x", "f(x)", "parameters");
}

#[test]
fn typeset_text_reads_as_it_looks() {
    check("x₁²\u{A0}−\u{2009}2·α×y⁻¹", "((x _ 1 ^ 2) - (2 * α * (y ^ (- 1))))");
    check("diﬀ（𝑥，f′） ≠ “a”", "((diff <x, f'>) != \"a\")");
    check("ℚ[x]; x −> x", "(QQ [x]) ¶ (Any(x) -> x)");
    check("x²₁ -- a remark\u{2028}y₋₁", "(x _ 1 ^ 2) ¶ (y _ (- 1))");
    check_error("x – y", "–", "en dash");
    check_error("x −− y", "−−", "U+2212");
    check_error("xⁿ", "ⁿ", "raised");
}

#[test]
fn every_encoding_gives_the_same_text() {
    let text = "-- Gröbner\nx\n";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{FEFF}{text}");
    let mut forms = vec![b"-- Gr\xF6bner\r\nx\r".to_vec(), marked.clone().into_bytes()];
    forms.extend(
        [text, &marked].into_iter().flat_map(|text| [utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)]),
    );
    for bytes in forms {
        assert_eq!(decode(&bytes).as_deref(), Ok(text));
    }
    assert_eq!(decode(b"\x7f\x80\x81\x93\x9f\xa0\xff").as_deref(), Ok("\x7f€\u{81}“Ÿ\u{a0}ÿ"));
    assert_eq!(decode(b"\xfe\xff\xd8\x35\xdc\x65").as_deref(), Ok("𝑥"));
    assert!(decode(b"\xfe\xff\xd8\x35").is_err_and(|problem| problem.contains("damaged UTF-16BE")));
    assert!(decode(b"\xff\xfex\0y").is_err_and(|problem| problem.contains("damaged UTF-16LE")));
    assert!(decode(b"{\\rtf1 x}").is_err_and(|problem| problem.contains("Rich Text")));
}

#[test]
fn reading_a_long_text_can_be_stopped() {
    let program = parse_unless(&format!("a\n{}1", "x+".repeat(100_000)), 0, &|| true);
    assert_eq!(program.statements.len(), 1);
    assert!(program.error.is_some_and(|error| error.message.contains("stopped") && error.span.end < 100_000));
}

#[test]
fn length_is_free_and_depth_is_limited() {
    let test = || {
        let sum = parse(&format!("{}1", "x+".repeat(100_000)));
        assert!(matches!(&sum.statements[0].expr.kind, ExprKind::Chain { links, .. } if links.len() == 100_000));
        for (before, after) in [("(", ")"), ("- ", ""), ("f ", ""), ("", "[x]"), ("", "!"), ("try ", ""), ("x -> ", "")]
        {
            let error = parse(&format!("{}x{}", before.repeat(2 * MAX_DEPTH), after.repeat(2 * MAX_DEPTH))).error;
            assert!(error.is_some_and(|error| error.message.contains("nested")), "{before}x{after}");
        }
    };
    std::thread::Builder::new().stack_size(64 << 20).spawn(test).unwrap().join().unwrap();
}
