//! Transcripts for pdflatex. Only packages that every LaTeX has are used.

use gbs_interp::tex;

use super::{Answer, Entry};

pub const PREAMBLE: &str = r"\documentclass{article}
\usepackage[margin=2.2cm]{geometry}
\usepackage{amsmath,amssymb,array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{2pt}
\setlength{\lineskip}{3pt}
\setlength{\lineskiplimit}{1pt}
\renewcommand{\arraystretch}{1.2}
\newcommand{\gbsline}[2]{\par\hangindent=3.5em\makebox[3.5em][l]{\ttfamily #1}#2\par}
\begin{document}
\raggedright

";

pub const END: &str = "\\end{document}\n";

/// Comments become the prose of the document.
pub fn comments(comments: &str) -> String {
    let prose = |line: &str| {
        tex::text(line.trim().trim_start_matches("-*").trim_end_matches("*-").trim_start_matches('-').trim())
    };
    format!("\\medskip\n{}\n\n", comments.lines().map(prose).collect::<Vec<_>>().join("\n"))
}

/// What fills many pages comes in several paragraphs, and TeX has no room for them all in one argument.
fn labelled(label: &str, latex: &str) -> String {
    let labels = std::iter::once(label).chain(std::iter::repeat(""));
    labels.zip(latex.split("\n\n")).map(|(label, paragraph)| format!("\\gbsline{{{label}}}{{{paragraph}}}\n")).collect()
}

fn typewritten(label: &str, text: &str) -> String {
    let labels = std::iter::once(label).chain(std::iter::repeat(""));
    labels.zip(text.lines()).map(|(label, line)| labelled(label, &tex::verbatim(line))).collect()
}

/// Working, after whatever the script has printed before it.
pub fn working(printed: &str, working: &str) -> String {
    format!("{}\\smallskip\n{working}\n\n", typewritten("", printed))
}

pub fn input(entry: &Entry) -> String {
    format!("\\smallskip\n{}", typewritten(&format!("i{} :", entry.number), &entry.input))
}

pub(super) fn answer(entry: &Entry, answer: &Answer) -> String {
    let mut block = typewritten("", &answer.printed);
    if let Some(value) = answer.value {
        block += &labelled(&format!("o{} =", entry.number), &value.markup().latex());
    }
    if let Some(problem) = answer.problem {
        block += &typewritten("error", &problem.message);
    }
    block + "\n"
}
