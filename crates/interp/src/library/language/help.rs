//! Help at the prompt, without a browser or a network.

use crate::base::prose::{filled, slips};
use crate::declare::Vocabulary;
use crate::declare::manual::Topic;
use crate::prelude::*;

const WIDTH: usize = 80;

const WELCOME: &str = "\
Make a ring, then an ideal, then ask about it:

    R = QQ[x,y, Lex]                   orders: GRevLex (the default), Lex, GLex
    I = ideal(x^2 + y^2 - 1, x - y)
    gens gb I                          its reduced Gröbner basis
    x^3 % I                            a remainder, which is 0 for members of I
    solve I                            its solutions
    explain gb I                       the working, step by step

    help gb   or   ?gb                 what a function does, with an example
    apropos \"radical\"                  the functions that have to do with a word
    help \"functions\"                   all the functions, by subject
    help \"language\"                    lists, loops, functions and operators

Tab completes a name, Ctrl-R searches your history, and Ctrl-C stops a
computation. `oo` is the last value, and `;` hides a value.";

const LANGUAGE: &str = "\
Numbers     7, 2/3, 0.25 (exactly 1/4);  + - * / ^;  // and % divide with
            remainder;  n! is the factorial
Rings       QQ[x,y], ZZ/101[x_1..x_5], QQ[x,y, Lex], R/I;  `use R` makes x and y
            mean R's variables again
Comparing   ==  !=  <  <=  >  >=;  === is exact sameness;  and, or, not
Lists       L = {3, 1, 4};  #L is its length, L#0 its first entry, L#-1 its last;
            L | {5} joins;  1..5 counts;  I_* lists the generators of an ideal
Functions   f = x -> x^2;  g = (a, b) -> (c := a + b; c^2);  f 3, or g(1, 2);
            `:=` makes a local variable, and `return` leaves early
Choices     if n > 0 then a else b;  try risky() else fallback
Loops       for i from 1 to 5 list i^2;  for f in L do print f;
            while n > 0 do n = n - 1;  `break` and `continue` work in each
Options     sub(f, x => 1);  QQ[x,y, MonomialOrder => Lex]
Words       `explain EXPRESSION` shows the working of a division, a basis, an
            elimination and more;  `time EXPRESSION` says how long it took
Comments    -- to the end of the line;  -* anywhere *-";

/// The words on lines that start with `margin`.
fn wrap(text: &str, margin: &str) -> String {
    let lines = filled(text.split_whitespace(), WIDTH - margin.len());
    margin.to_owned() + &lines.join(&format!("\n{margin}"))
}

fn page(topic: Topic) -> String {
    let indented = |text: String| format!("    {}", text.replace('\n', "\n    "));
    let listing =
        |title: &str, names: &[&str]| (!names.is_empty()).then(|| wrap(&format!("{title}: {}", names.join(", ")), ""));
    let mut parts = vec![topic.usages().join("\n")];
    parts.extend(topic.description().split("\n\n").map(|paragraph| wrap(paragraph, "    ")));
    parts.extend(listing("Options", &topic.options()));
    parts.push(format!("Example:\n{}", indented(topic.example())));
    parts.extend(listing("Also called", topic.aliases()));
    parts.extend(listing("See also", &topic.related()));
    parts.join("\n\n")
}

fn catalogue(library: &'static Vocabulary) -> String {
    let section = |(subject, topics): (String, Vec<Topic>)| {
        let names: Vec<&str> = topics.into_iter().map(Topic::name).collect();
        format!("{subject}\n{}", wrap(&names.join(", "), "    "))
    };
    library.subjects().into_iter().map(section).collect::<Vec<_>>().join("\n")
}

/// The functions with `word` in a name, or failing that in their description.
fn search(library: &'static Vocabulary, word: &str) -> Vec<&'static str> {
    let plain = |text: &str| text.to_lowercase().replace('ö', "o").replace("oe", "o");
    let (word, starts, ends) = (plain(word.trim_matches(['^', '$'])), word.starts_with('^'), word.ends_with('$'));
    let fits =
        |name: &str| name.contains(&word) && (!starts || name.starts_with(&word)) && (!ends || name.ends_with(&word));
    let named = library.names().into_iter().filter(|name| library.topic(name).is_some() && fits(&plain(name)));
    let described = library.topics().filter(|topic| !starts && !ends && plain(&topic.description()).contains(&word));
    named.chain(described.map(Topic::name)).collect::<IndexSet<_>>().into_iter().collect()
}

fn help_on(library: &'static Vocabulary, name: &str) -> Result<String> {
    if let Some(topic) = library.topic(name) {
        return Ok(page(topic));
    }
    if let Some(error) = (library.missing)(name) {
        return Err(error);
    }
    let is_syntax = gbs_syntax::KEYWORDS.contains(&name) || !name.starts_with(char::is_alphabetic);
    if name == "functions" {
        return Ok(catalogue(library));
    } else if is_syntax || ["language", "QQ", "ZZ", "Lex", "GLex", "GRevLex", "MonomialOrder"].contains(&name) {
        return Ok(LANGUAGE.into());
    }
    let uses =
        |topic: &Topic| topic.options().contains(&name) || topic.usages().concat().contains(&format!(": {name}"));
    let users: Vec<&str> = library.topics().filter(uses).map(Topic::name).collect();
    let near = library.topics().map(Topic::name).filter(|other| slips(name, other, name.len() / 3).is_some());
    if !users.is_empty() {
        return Ok(format!("{name} is used by:\n{}", wrap(&users.join(", "), "    ")));
    }
    match &near.chain(search(library, name)).take(12).collect::<Vec<_>>()[..] {
        [] => bail!("there is no help on {name}"; hint: "`help \"functions\"` lists all the functions"),
        found => bail!("there is no help on {name}"; hint: "there is help on {}", found.join(", ")),
    }
}

fn show_help(cx: &mut Interpreter, subject: &Value) -> Result<()> {
    let name = match subject {
        Value::Sequence(items) if items.is_empty() => return cx.print(WELCOME),
        Value::String(_) | Value::Symbol(_) | Value::Function(_) | Value::Class(_) => subject.text(),
        Value::Ring(_) => "Ring".into(),
        _ => subject.class_name().into(),
    };
    cx.print(&help_on(cx.globals.vocabulary, &name)?)
}

builtin! {
    /// Shows what a function does, with an example; `?gb` is short for `help gb`. For any other value, it lists the
    /// functions that apply to it. `help` alone gives a first lesson. See also `apropos`.
    ///
    /// > help binomial
    fn help | viewHelp(cx, subject: &Value) -> () { show_help(cx, subject)? }
    fn "?"(cx, subject: &Value) -> () { show_help(cx, subject)? }

    /// The functions with this word in their name, then those with it in their description. Case is ignored, and
    /// `^` and `$` tie the word to the start or end of a name.
    ///
    /// > apropos "^leadC"
    fn apropos | about(cx, word: &str) -> List<&str> { search(cx.globals.vocabulary, word).into() }
}
