//! Strings, patterns and blocks of text.

mod nets;
mod patterns;
mod perl;
mod strings;

chapter!("Text", strings, patterns, nets);
