//! The one declaration of a library function. Dispatch, type errors, help and the reference all come from it.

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
/// `cx` is the `Interpreter`, the parameters are of `Parameter` types, options follow the semicolon, and the result
/// is anything that converts to a `Value`; a list is a `List`, never a `Vec`. The body may use `?` and `bail!`. Of the
/// overloads that fit a call, the narrowest runs. The operator `" "` is juxtaposition. `ignores` accepts options of
/// Macaulay2 that choose among its algorithms and change no result.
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
            parameters: &[$($crate::declare::Declared {
                name: stringify!($parameter),
                describe: <$kind as $crate::declare::Parameter>::describe,
                #[cfg(test)]
                accepts: |value| <$kind as $crate::declare::Parameter>::accept(value).is_some(),
            }),*],
            breadth: 0.0 $(+ <$kind as $crate::declare::Parameter>::BREADTH)*,
            takes_equations: false $(|| <$kind as $crate::declare::Parameter>::IS_EQUATIONS)*,
            defaults: &[$($(stringify!($default)),+)?],
            options: &[$($(stringify!($option),)+)? $($(stringify!($ignored),)+)?],
            #[cfg(test)]
            result: stringify!($result),
            body: &Body(|$cx, arguments, _options| {
                let [$($parameter),*] = arguments else { return None };
                $(let $parameter = <$kind as $crate::declare::Parameter>::accept($parameter)?;)*
                Some((|| -> $crate::base::Result<$crate::value::Value> {
                    $($(let $option: $option_kind = _options.get(stringify!($option))?.unwrap_or($default);)+)?
                    Ok(<$result as Into<$crate::value::Value>>::into($body))
                })())
            }),
        }),+];
    };
}

/// Makes a type a `Parameter`, from its name, its breadth and how it is read from a value that lives for `'a`.
macro_rules! parameter {
    ($kind:ty, $name:expr, breadth = $breadth:expr, |$value:ident| $accepted:block) => {
        impl<'a> $crate::declare::Parameter<'a> for $kind {
            const NAME: &'static str = $name;
            const BREADTH: f32 = $breadth;

            fn accept($value: &'a $crate::value::Value) -> Option<Self> $accepted
        }
    };
}

/// Declares a folder's `CHAPTER`, from its title and its files in the order of the reference.
macro_rules! chapter {
    ($title:literal, $($file:ident),+) => {
        pub(super) const CHAPTER: $crate::declare::Chapter =
            $crate::declare::Chapter { title: $title, files: &[$($file::OVERLOADS),+] };
    };
}

mod generic;
pub(crate) mod manual;
mod parameter;
mod vocabulary;

use std::any::Any;

pub(crate) use generic::{Generic, Method, Options, split_options};
pub(crate) use parameter::{Bracketed, Except, Listed, Parameter, Visible};
pub(crate) use vocabulary::{Chapter, Constant, Vocabulary};

/// One parameter of an overload.
pub(crate) struct Declared {
    pub name: &'static str,
    pub describe: fn() -> String,
    #[cfg(test)]
    pub accepts: fn(&crate::value::Value) -> bool,
}

/// One way to call a library function.
pub(crate) struct Overload {
    /// As they were written, so an operator is in quotes.
    pub names: &'static [&'static str],
    pub doc: &'static str,
    pub parameters: &'static [Declared],
    /// The sum of its parameters' breadths.
    pub breadth: f32,
    pub takes_equations: bool,
    /// The options that it obeys, and then those that it ignores.
    pub options: &'static [&'static str],
    /// Those of the first kind, as they were written.
    pub defaults: &'static [&'static str],
    #[cfg(test)]
    pub result: &'static str,
    /// The evaluator's `Body`, a type that this layer does not know.
    pub body: &'static (dyn Any + Sync),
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
        self.parameters.iter().map(|parameter| (parameter.describe)()).collect()
    }
}
