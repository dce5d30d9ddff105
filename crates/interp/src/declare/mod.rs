//! The one declaration of a library function. Dispatch, type errors, help and the reference all come from it.

mod dispatch;
mod parameter;

use rustc_hash::{FxBuildHasher, FxHashMap};

pub(crate) use dispatch::Options;
pub(crate) use parameter::{Bracketed, Listed, Parameter, Visible};

use crate::error::Result;
use crate::session::Session;
use crate::value::{Callable, Function, Generic, Value};

/// Declares all the functions and operators of a library file.
///
/// ```text
/// builtin! {
///     /// What it does. Only a function's first overload needs this.
///     ///
///     /// > an example that the tests run
///     #[ignores(Strategy)]
///     fn name | alias(cx, I: &Ideal, f: Element; Certify: bool = false) -> Ideal { ... }
///     fn "+"(_, I: &Ideal, J: &Ideal) -> Ideal { ... }
/// }
/// ```
///
/// `cx` is the `Session`, the parameters are of `Parameter` types, options follow the semicolon, and the result
/// is anything that converts to a `Value`. The body may use `?` and `bail!`. Overloads are tried in the order of
/// `library::TOPICS`, and the operator `" "` is juxtaposition. `ignores` accepts options of Macaulay2 that choose
/// among its algorithms and change no result.
macro_rules! builtin {
    ($(
        $(#[doc = $doc:literal])*
        $(#[ignores($($ignored:ident),+)])?
        fn $($name:tt)|+ (
            $cx:tt $(, $parameter:ident: $kind:ty)*
            $(; $($option:ident: $option_kind:ty = $default:expr),+)? $(,)?
        ) -> $result:ty $body:block
    )+) => {
        #[allow(non_snake_case, unreachable_code, clippy::redundant_closure_call, clippy::needless_question_mark)]
        pub(crate) static OVERLOADS: &[$crate::declare::Overload] = &[$($crate::declare::Overload {
            names: &[$(stringify!($name)),+],
            doc: concat!($($doc, "\n"),*),
            parameters: &[$((stringify!($parameter), <$kind as $crate::declare::Parameter>::describe)),*],
            options: &[$($(stringify!($option),)+)? $($(stringify!($ignored),)+)?],
            run: |$cx, arguments, _options| {
                let [$($parameter),*] = arguments else { return None };
                $(let $parameter = <$kind as $crate::declare::Parameter>::accept($parameter)?;)*
                Some((|| -> $crate::error::Result<$crate::value::Value> {
                    $($(let $option: $option_kind = _options.get(stringify!($option))?.unwrap_or($default);)+)?
                    Ok(<$result as Into<$crate::value::Value>>::into($body))
                })())
            },
        }),+];
    };
}

/// The name of a parameter, and what gives the name of its type.
pub(crate) type Declared = (&'static str, fn() -> String);

/// One way to call a library function.
pub(crate) struct Overload {
    /// As they were written, so an operator is in quotes.
    pub names: &'static [&'static str],
    pub doc: &'static str,
    pub parameters: &'static [Declared],
    pub options: &'static [&'static str],
    /// Gives `None` if the arguments are not of the types declared.
    pub run: fn(&mut Session, &[Value], &Options) -> Option<Result<Value>>,
}

impl Overload {
    pub(crate) fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.names.iter().map(|name| match name.trim_matches('"') {
            r"\\" => r"\",
            r"\\\\" => r"\\",
            name => name,
        })
    }

    pub(crate) fn parameter_types(&self) -> Vec<String> {
        self.parameters.iter().map(|(_, describe)| describe()).collect()
    }
}

/// Gathers overloads into functions, by name. An alias is the same function as the name before it.
pub(crate) fn gather(topics: &[(&str, &'static [Overload])]) -> FxHashMap<&'static str, Function> {
    // Growing the tables would take a noticeable part of the start-up.
    const ROOM: usize = 700;
    let mut generics = FxHashMap::<&str, Generic>::with_capacity_and_hasher(ROOM, FxBuildHasher);
    let mut aliases = FxHashMap::default();
    let overloads = || topics.iter().flat_map(|(_, overloads)| *overloads);
    for overload in overloads() {
        let name = overload.names().next().unwrap_or_default();
        aliases.extend(overload.names().skip(1).map(|alias| (alias, name)));
    }
    for overload in overloads() {
        let name = overload.names().next().unwrap_or_default();
        let name = aliases.get(name).copied().unwrap_or(name);
        generics.entry(name).or_default().overloads.push(overload);
    }
    let mut functions = FxHashMap::with_capacity_and_hasher(ROOM, FxBuildHasher);
    for (name, generic) in generics {
        let function = Function::new(Callable::Generic(generic));
        function.suggest_name(name);
        functions.insert(name, function);
    }
    for (alias, name) in aliases {
        functions.extend(functions.get(name).cloned().map(|function| (alias, function)));
    }
    functions
}
