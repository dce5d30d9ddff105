//! Nets: blocks of text that join side by side and stack, and the boxed tables of `netList`.

use std::cell::OnceCell;
use std::rc::Rc;

use crate::prelude::*;

/// The lines are held as one text, each with its newline, so that stacking two nets is one copy.
#[derive(Clone, Default)]
pub(super) struct Net {
    text: Rc<String>,
    lines: OnceCell<Rc<[String]>>,
}

impl PartialEq for Net {
    fn eq(&self, other: &Net) -> bool {
        self.text == other.text
    }
}

impl Object for Net {
    const CLASS: &'static str = "Net";

    fn show(&self, _: Style) -> Markup {
        Markup::verbatim(self.text.strip_suffix('\n').unwrap_or_default().to_owned())
    }

    fn same(&self, other: &Net) -> bool {
        self == other
    }
}

// A net or a string.
parameter!(Net, "Net", breadth = 2.0, |value| {
    value.as_object::<Net>().cloned().or_else(|| matches!(value, Value::String(_)).then(|| Net::of(value)))
});

fn without_tabs(line: &str) -> String {
    const TAB_STOP: usize = 8;
    let padded = |piece: &str| match piece.strip_suffix('\t') {
        Some(text) => text.to_owned() + &" ".repeat(TAB_STOP - text.chars().count() % TAB_STOP),
        None => piece.to_owned(),
    };
    line.split_inclusive('\t').map(padded).collect()
}

impl Net {
    fn of(value: &Value) -> Net {
        Net::new(value.printed().split('\n').map(without_tabs))
    }

    fn new(lines: impl IntoIterator<Item = String>) -> Net {
        Net { text: Rc::new(lines.into_iter().map(|line| line + "\n").collect()), lines: OnceCell::new() }
    }

    fn lines(&self) -> &[String] {
        self.lines.get_or_init(|| self.text.split_terminator('\n').map(str::to_owned).collect())
    }

    fn width(&self) -> usize {
        self.lines().iter().map(|line| line.chars().count()).max().unwrap_or(0)
    }

    /// One of its lines, padded on both sides, when `own` is its width.
    fn line(&self, index: usize, own: usize, width: usize, alignment: &str) -> String {
        let line = self.lines().get(index).map_or("", String::as_str);
        let before = match alignment {
            "Right" => width - own,
            "Center" => (width - own) / 2,
            _ => 0,
        };
        " ".repeat(before) + line + &" ".repeat(width - before - line.chars().count())
    }

    fn side_by_side(nets: &[Net]) -> Result<Net> {
        let (height, widths) = (nets.iter().map(|net| net.lines().len()).max().unwrap_or(0), widths(nets));
        check_bytes(height.saturating_mul(widths.iter().sum::<usize>() + nets.len()))?;
        let line = |i| polled(nets).zip(&widths).map(|(net, &own)| net.line(i, own, own, "Left")).collect::<String>();
        Ok(Net::new((0..height).map(|i| if height == 1 { line(i) } else { line(i).trim_end().to_owned() })))
    }

    fn stacked(nets: &[Net]) -> Result<Net> {
        let texts = Vec::from_iter(nets.iter().map(|net| net.text.as_str()));
        check_bytes(texts.iter().map(|text| text.len()).sum())?;
        Ok(Net { text: Rc::new(texts.concat()), lines: OnceCell::new() })
    }
}

fn widths(nets: &[Net]) -> Vec<usize> {
    nets.iter().map(Net::width).collect()
}

struct Grid<'a> {
    boxes: bool,
    /// For each column; the last goes for all the rest.
    alignments: Vec<&'a str>,
    horizontal_space: usize,
    vertical_space: usize,
}

impl Grid<'_> {
    fn draw(&self, rows: &[Value]) -> Result<Net> {
        let cells = |row: &Value| match row {
            Value::List(items) => items.iter().map(Net::of).collect(),
            _ => vec![Net::of(row)],
        };
        let rows: Vec<Vec<Net>> = rows.iter().map(cells).collect();
        let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
        check_length(rows.len().saturating_mul(columns))?;
        let own: Vec<Vec<usize>> = rows.iter().map(|row| widths(row)).collect();
        let widths: Vec<usize> =
            (0..columns).map(|j| own.iter().filter_map(|row| row.get(j).copied()).max().unwrap_or(0)).collect();
        let height = |row: &Vec<Net>| row.iter().map(|net| net.lines().len()).max().unwrap_or(1);
        let across = widths.iter().map(|width| width + 2 * self.horizontal_space + 1).fold(0, usize::saturating_add);
        let down = rows.iter().map(|row| height(row) + 2 * self.vertical_space + 1).fold(0, usize::saturating_add);
        check_bytes(down.saturating_mul(across + size_of::<String>()))?;
        if columns == 0 {
            return Ok(Net::new(vec!["++".to_owned(); 2 * usize::from(self.boxes)]));
        }
        let alignment =
            |column: usize| self.alignments.get(column).or(self.alignments.last()).copied().unwrap_or("Left");
        let gap = " ".repeat(self.horizontal_space);
        let join = |parts: Vec<String>| match self.boxes {
            true => format!("|{gap}{}{gap}|", parts.join(&format!("{gap}|{gap}"))),
            false => parts.join(&gap),
        };
        let dashes: Vec<String> = widths.iter().map(|width| "-".repeat(width + 2 * gap.len())).collect();
        let rule = self.boxes.then(|| format!("+{}+", dashes.join("+")));
        let (mut lines, blank) = (Vec::from_iter(rule.clone()), Net::default());
        for (index, row) in polled(&rows).enumerate() {
            let line = |i: usize| {
                let cell = |j: usize| row.get(j).map_or((&blank, 0), |net| (net, own[index][j]));
                join((0..columns).map(|j| cell(j).0.line(i, cell(j).1, widths[j], alignment(j))).collect())
            };
            let space = || std::iter::repeat_n(line(usize::MAX), self.vertical_space);
            lines.extend(space().filter(|_| self.boxes || index > 0).chain((0..height(row)).map(line)));
            lines.extend(space().filter(|_| self.boxes).chain(rule.clone()));
        }
        Ok(Net::new(lines))
    }
}

builtin! {
    fn "|"(_, A: Net, B: Net) -> Net { Net::side_by_side(&[A, B])? }
    fn "||"(_, A: Net, B: Net) -> Net { Net::stacked(&[A, B])? }
    fn "=="(_, A: Net, B: Net) -> bool { A == B }

    /// A value as a block of text. Blocks join side by side with `|` and stack with `||`.
    ///
    /// > "M = " | net matrix {{1, 2}, {3, 4}}
    fn net | pretty(_, x: &Value) -> Value {
        let net = Net::of(x);
        if net.lines().len() == 1 { net.lines().concat().into() } else { net.into() }
    }

    /// Blocks of text one above another.
    ///
    /// > stack {"a", "bc"}
    fn stack(_, nets: Vec<Net>) -> Net { Net::stacked(&nets)? }

    /// Blocks of text side by side.
    ///
    /// > horizontalJoin {"a" || "b", "c"}
    fn horizontalJoin(_, nets: Vec<Net>) -> Net { Net::side_by_side(&nets)? }

    /// The lines of a block of text.
    ///
    /// > unstack("a" || "b")
    fn unstack(_, N: Net) -> List<String> { N.lines().to_vec().into() }

    /// The width of a block of text.
    ///
    /// > width("a" || "bc")
    fn width(_, s: &str) -> usize { s.split('\n').map(|line| line.chars().count()).max().unwrap_or(0) }
    fn width(_, N: Net) -> usize { N.width() }

    /// A list, or a list of rows, drawn as a table.
    ///
    /// > netList {{1, 2}, {30, 4}}
    #[ignores(BaseRow)]
    fn netList(
        cx, rows: &[Value];
        Boxes: bool = true, Alignment: Option<&Value> = None, HorizontalSpace: u32 = 0, VerticalSpace: u32 = 0
    ) -> Net {
        let (horizontal_space, vertical_space) = (HorizontalSpace as usize, VerticalSpace as usize);
        let alignments = Alignment.map_or(&[][..], Value::as_list);
        let name = |given: &Value| given.symbol_name().ok_or_else(|| cx.wrong_type("Left, Center or Right", given));
        let alignments = alignments.iter().map(name).collect::<Result<_>>()?;
        Grid { boxes: Boxes, alignments, horizontal_space, vertical_space }.draw(rows)?
    }

    /// The contents of a value, even of a mutable list or table.
    ///
    /// > peek new MutableList from {1, 2}
    fn peek(_, x: &Value) -> Net {
        let content = x.as_object::<Instance>().map_or(x, |instance| &instance.content);
        let items = match (content.as_object::<MutableList>(), content.as_object::<MutableTable>()) {
            (Some(list), _) => list.0.borrow().clone(),
            (_, Some(table)) => {
                let pairs = Table::new(TableKind::Hash, table.0.borrow().clone()).entries.into_listed();
                pairs.into_iter().map(|(key, value)| Value::option(key, value)).collect()
            }
            _ if x.class_name() == "BettiTally" => return Ok(Net::of(&x.text().into()).into()),
            _ => return Ok(Net::of(&x.styled(Style::Display).into()).into()),
        };
        Net::of(&(x.class_name().to_owned() + &Value::from(items).styled(Style::Display)).into())
    }

    /// How a ring was made, whatever its name; any other value as it is.
    ///
    /// > R = QQ[x,y]; describe R
    fn describe(_, R: &Ring) -> Description { Description(R.clone()) }
    fn describe(_, x: &Value) -> Value { x.clone() }
}

struct Description(Ring);

impl Object for Description {
    const CLASS: &'static str = "Describe";

    fn show(&self, style: Style) -> Markup {
        self.0.definition(if style == Style::Display { style } else { Style::External })
    }
}
