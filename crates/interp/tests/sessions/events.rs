//! What a front end is told, and what it can ask.

use gbs_interp::{Ending, ErrorKind, Event, Native, Session, Source};
use gbs_kernel::Watch;

use crate::Recorded;

#[test]
fn each_statement_is_told_in_order() {
    let (ending, log) = Recorded::on(Native::default()).submit("-- a\nR = QQ[x];\nprinterr 1; diff(x^2, x)\n1/0\n2");
    let expected = [
        "comments -- a",
        "i1 at 2: R = QQ[x];",
        "i2 at 3: printerr 1;",
        "remark \" -- 1\\n\"",
        "i3 at 3: diff(x^2, x)",
        "warning at 28..40",
        "value 0",
        "i4 at 4: 1/0",
        "error division by zero",
    ];
    assert_eq!((ending, log), (Ending::Stopped(ErrorKind::Failure), expected.map(String::from).to_vec()));
}

#[test]
fn working_pictures_and_progress_are_events() {
    let mut recorded = Recorded::on(Native::default().with_threads(1));
    assert_eq!(recorded.last("R = QQ[x,y,z]; explain gb ideal(x^2, x*y + 1);"), "working");
    assert_eq!(recorded.last("plot(x^2 + y^2 - 1)"), "picture <svg");
    assert_eq!(recorded.last("gb(ideal(x^3 - y*z, y^3 - x*z + 1, z^2*x - y), Strategy => F4);"), "progress");
}

#[test]
fn an_input_says_how_it_ended() {
    let mut recorded = Recorded::on(Native::default());
    assert_eq!(recorded.submit("1\nend\n1/0").0, Ending::SaidEnd);
    assert_eq!(recorded.submit("exit 3").0, Ending::Stopped(ErrorKind::Exit(3)));
    let (ending, log) = recorded.submit("i1 : 1/0\nerror: division by zero\n\ni2 : 5\no2 = 5\n");
    assert_eq!((ending, log.last().unwrap().as_str()), (Ending::Completed, "value 5"));
}

#[test]
fn a_panic_ends_only_its_statement() {
    let draw = |event: Event| if let Event::Text(_) = event { panic!("a bug") } else { Ok(()) };
    let mut session = Session::with_front_end(Native::default(), Watch::default(), draw);
    let ending = session.submit(&Source::new("test", "n = 7; f = k -> print k; f 1"));
    assert_eq!(ending, Ending::Stopped(ErrorKind::Failure));
    assert_eq!(session.run(&Source::new("test", "n")).unwrap().text(), "7");
}

#[test]
fn the_assistant_knows_the_library_and_the_session() {
    let mut recorded = Recorded::on(Native::default());
    recorded.submit("satellite = 1");
    let assistant = recorded.session.assistant();
    assert_eq!(assistant.completions("1 + sat"), (4, vec!["satellite", "saturate"]));
    assert!(assistant.completions("solve(I, ").1.contains(&"Digits"));
    assert_eq!(assistant.topic("gb(I, (").unwrap().name(), "gb");
    assert!(assistant.is_complete("f(1)") && !assistant.is_complete("f(1,") && assistant.is_complete("f(1,\n\n"));
}
