use super::{Block, Markup, Role, Row, words};

fn step(heading: Option<&str>, steps: Vec<Markup>) -> Markup {
    Markup::block(Block::Step { heading: heading.map(Markup::from), steps })
}

fn nested_working() -> Markup {
    let formulas = Markup::block(Block::Formulas(vec![Row::Cells(1, vec![words!("$x^2 = {}$", Markup::number(4))])]));
    let long = words!("{} so $y = 1$.", "word ".repeat(18).trim_end());
    let inner = step(Some("Second"), vec![long, formulas]);
    step(None, vec!["Start.".into(), step(Some("First"), vec![inner]), "End.".into()])
}

#[test]
fn steps_inside_a_step_are_indented_and_wrapped_as_text() {
    let words = "word ".repeat(18);
    let expected =
        format!("Start.\n\nFirst\n\n    Second\n\n        {words}so\n        y = 1.\n\n            x^2 = 4\n\nEnd.");
    assert_eq!(nested_working().text(80), expected);
    let pieces = nested_working().pieces(80);
    assert_eq!(pieces.iter().map(|(_, piece)| piece.as_str()).collect::<String>(), expected);
    let variables = pieces.iter().filter(|(role, _)| *role == Role::Variable).map(|(_, piece)| piece);
    assert_eq!(variables.collect::<Vec<_>>(), ["y", "x"]);
}

#[test]
fn steps_inside_a_step_are_quoted_in_latex() {
    let (begin, end, words) = ("\\begin{quote}\\raggedright\n", "\n\\end{quote}", "word ".repeat(18));
    let expected = format!(
        "Start.\n\nFirst\n\n{begin}Second\n\n{begin}{words}so $y=1$.\n\n{begin}$x^{{2}}=4${end}{end}{end}\n\nEnd."
    );
    assert_eq!(nested_working().latex(), expected);
}

#[test]
fn steps_nest_no_deeper_than_latex_allows() {
    let deep = (0..20).fold(Markup::from("core"), |inner, _| step(Some("Step"), vec![inner]));
    assert_eq!(deep.latex().matches("\\begin{quote}").count(), 5);
}

#[test]
fn an_argument_is_never_read_as_a_template() {
    let line = words!("{} and ${} + 1$", "$x$ {}", Markup::name("a$"));
    assert_eq!(line.text(80), "$x$ {} and a$ + 1");
    assert_eq!(line.latex().matches('$').count(), 2);
}
