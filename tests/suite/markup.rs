//! The renderers of the display tree agree, and what they give for a document is within TeX's limits.

use gbs_interp::{Markup, Role, Source, tex};

use crate::{Verdict, quiet_session};

const SPECIMENS: [&str; 12] = [
    "QQ[x, y_1, z']; (x/2 - 3*y_1 + z' - 1)^11",
    "ZZ/101[x, y]; gb ideal(x^7 - 60*y^2, (x + y)^5, x*y^9)",
    "(frac(QQ[t]))[x]; {(x/t - t + 1)^3, factor(x^2 - t^2)}",
    "QQ[x]; {matrix table(3, 3, (i, j) -> (x + i)^j), \"a\" || \"b\", \"c\\n\", null}",
    "hashTable apply(20, i -> i => toList(1..i))",
    "{2^(1/3)*ii - 1/2, sqrt 8/3, sqrt(10^200 + 1), 1/200!}",
    "QQ[x_1..x_200]; {product gens ring x_1, vars ring x_1, x_(10^200)}",
    "L = 1; for i to 300 do L = {x_L}; L",
    "{concatenate(500 : \"a\"), getSymbol concatenate(500 : \"b\")}",
    "{id_(ZZ^35), id_(ZZ^50), matrix {{10^105}}}",
    "2^700000",
    "concatenate(150000 : \"a \")",
];

fn markup(code: &str) -> Result<Markup, String> {
    let value = quiet_session().run(&Source::new("case", code)).map_err(|error| format!("{code}\nerror: {error}"))?;
    Ok(value.markup())
}

pub fn check_colours() -> Verdict {
    for code in SPECIMENS {
        let markup = markup(code)?;
        for width in [30, 80, usize::MAX] {
            let pieces: String = markup.pieces(width).into_iter().map(|(_, piece)| piece).collect();
            assert_eq!(pieces, markup.text(width), "{code}");
        }
    }
    let painted = markup("QQ[x]; {ideal(3*x), \"a\"}")?.pieces(80).into_iter().filter(|(role, _)| *role != Role::Plain);
    let expected = [(Role::Keyword, "ideal"), (Role::Number, "3"), (Role::Variable, "x"), (Role::String, "\"a\"")];
    assert_eq!(Vec::from_iter(painted), expected.map(|(role, piece)| (role, piece.to_owned())));
    Ok(())
}

pub fn check_pictures() -> Verdict {
    let (picture, number) = (markup("QQ[x, y]; staircase ideal(x^2, y)")?, markup("1")?);
    assert!(picture.is_picture() && picture.svg().is_some_and(|svg| svg.starts_with("<svg")));
    assert!(!number.is_picture() && number.svg().is_none());
    Ok(())
}

pub fn check_documents() -> Verdict {
    for code in SPECIMENS {
        let markup = markup(code)?;
        let text = markup.text(usize::MAX);
        for latex in [markup.latex(), tex::verbatim(&text), tex::text(&text)] {
            latex.split("\n\n").try_for_each(check_paragraph).map_err(|fault| format!("{code}: {fault}"))?;
        }
    }
    let long = markup("2^700000")?;
    assert_eq!(long.latex().matches(|c: char| c.is_ascii_digit()).collect::<String>(), long.text(80));
    Ok(())
}

fn check_paragraph(latex: &str) -> Result<(), &'static str> {
    let (mut characters, mut depth, mut run, mut in_math) = (latex.chars().peekable(), 0, 0, false);
    while let Some(character) = characters.next() {
        match character {
            '\\' => {
                let command: String = std::iter::from_fn(|| characters.next_if(char::is_ascii_alphanumeric)).collect();
                let is_space = command.is_empty() && characters.next() == Some(' ');
                // In a formula, TeX breaks no line inside braces.
                let breaks = (is_space && !in_math) || (command == "allowbreak" && (depth == 0 || !in_math));
                run = if breaks || command == "newline" { 0 } else { run };
            }
            '{' => depth += 1,
            '}' => depth -= 1,
            '$' => in_math = !in_math,
            '+' | '-' if in_math && depth == 0 => run = 0,
            ' ' | '\n' if !in_math || character == '\n' => run = 0,
            '^' | '_' | '%' | ' ' => {}
            // Between the columns of a matrix.
            '&' => run += 2,
            _ => run += 1,
        }
        if depth > 100 || run > 90 {
            return Err("braces are nested too deeply, or more than a line has no place to break");
        }
    }
    let is_closed = depth == 0 && !in_math;
    (is_closed && latex.len() < 200_000).then_some(()).ok_or("a paragraph is too long, or ends inside a formula")
}
