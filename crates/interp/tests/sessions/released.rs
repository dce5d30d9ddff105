//! Programs that were written against earlier releases.
#![allow(deprecated)]

use std::cell::RefCell;
use std::rc::Rc;

use gbs_interp::{Session, Settings, Source};
use gbs_kernel::{Error, catch_errors};

#[test]
fn a_borrowed_statement_can_run_twice() {
    let (mut session, source) = (Session::new(Settings::default()), Source::new("test", "(n -> n + 1) 2"));
    let statement = &gbs_syntax::parse(&source.text).statements[0];
    for number in [1, 2] {
        let outcome = session.run_statement(&source, statement).unwrap();
        assert_eq!((outcome.number, outcome.value.text()), (number, "3".into()));
    }
}

#[test]
fn working_goes_to_the_typesetter() {
    let latex = Rc::new(RefCell::new(String::new()));
    let its_latex = latex.clone();
    let typesetter = Box::new(move |working: &str| its_latex.borrow_mut().push_str(working));
    let mut session = Session::new(Settings { typesetter: Some(typesetter), ..Settings::default() });
    session.run(&Source::new("test", "QQ[x]; explain divisionAlgo(x^2, {x})")).unwrap();
    assert!(latex.borrow().contains("$x^{2}$"));
}

#[test]
fn writing_out_a_value_can_still_be_stopped() {
    let (mut session, source) = (Session::new(Settings::default()), Source::new("test", "1..10000"));
    let value = session.run_statement(&source, &gbs_syntax::parse(&source.text).statements[0]).unwrap().value;
    session.watch().stop();
    assert_eq!(catch_errors(|| value.text()), Err(Error::Interrupted));
}
