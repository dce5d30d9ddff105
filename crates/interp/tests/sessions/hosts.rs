//! A session has what its host gives it, and nothing of another session's.

use std::io;
use std::path::Path;
use std::time::Duration;

use gbs_interp::{Host, Native};

use crate::Recorded;

/// No threads, a clock that stands still, and one file.
struct Tiny;

impl Host for Tiny {
    fn read(&self, path: &Path, _: usize) -> io::Result<Vec<u8>> {
        if path == "a.gbs" { Ok(b"a = 6".into()) } else { Err(io::ErrorKind::NotFound.into()) }
    }

    fn date(&self) -> Duration {
        Duration::from_secs(42)
    }
}

#[test]
fn a_session_reaches_only_its_host() {
    let mut tiny = Recorded::on(Tiny);
    assert_eq!(tiny.last("load \"a.gbs\"; a + currentTime() + cpuTime()"), "value 48");
    assert_eq!(tiny.last("fileExists \"Cargo.toml\""), "value false");
    assert_eq!(tiny.last("\"out.txt\" << 1"), "error cannot write out.txt: there are no files here");
    assert_eq!(tiny.last("alarm 1"), "error cannot set an alarm: there is no clock here");
    assert_eq!(tiny.last("3^2000000 % 10"), "value 1");
    assert_eq!(Recorded::on(Native::default()).last("fileExists \"Cargo.toml\""), "value true");
}

#[test]
fn two_sessions_do_not_meet() {
    let [mut first, mut second] = [(); 2].map(|()| Recorded::on(Native::default()));
    second.session.watch().set_memory_limit(1 << 20);
    assert_eq!(first.last("K = ZZ/7; #toList(1..100000)"), "value 100000");
    assert!(second.last("#toList(1..100000)").contains("entries"));
    assert_eq!([first.last("{ZZ/7}"), second.last("{ZZ/7}")], ["value {K}", "value {ZZ/7}"]);
    first.submit("zebra = yak = 1");
    assert_eq!(second.last("yak = zebra = 1; listUserSymbols"), "value {yak, zebra}");
    second.session.watch().stop();
    assert_eq!([second.last("{1, 2}"), first.last("{1, 2}")], ["error interrupted", "value {1, 2}"]);
}

#[test]
fn arithmetic_that_gives_up_is_an_error_and_stores_nothing() {
    let mut tiny = Recorded::on(Tiny);
    tiny.submit("K = frac(QQ[t]); R = K[x]; f = t^(2^30)*x; g = 1; H = new MutableHashTable");
    for code in ["g = f*f", "H#1 = f*f", "print(f*f)", "f*f"] {
        assert_eq!(tiny.last(code), "error an exponent would be larger than 2^31 - 1", "{code}");
    }
    assert_eq!(tiny.last("(g, #H, try f*f else 0, t*x/t)"), "value (1, 0, 0, x)");
}

#[test]
fn a_long_chain_is_freed_on_a_small_stack() {
    let mut recorded = Recorded::on(Native::default().with_stack(1 << 20));
    for link in
        ["new MutableList from {M}", "new MutableHashTable from {1 => M}", "(m -> () -> m) M", "(m -> symbol m) M"]
    {
        assert_eq!(recorded.last(&format!("M = null; for i to 20000 do M = {link}; M = 7; M")), "value 7");
    }
}
