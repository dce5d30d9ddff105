//! Files as people save them: any common encoding and any line ending.

use std::borrow::Cow;

/// What Windows-1252 has for the bytes from 0x80 to 0x9F. Every other byte is its own code point.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The text of a file, with every line ended by `\n`.
///
/// A byte-order mark decides the encoding; zero bytes beside ASCII mean UTF-16; and a line that is not UTF-8 is
/// Windows-1252, which includes Latin-1. The error completes the sentence "the file ...".
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    let text = match bytes {
        [0xEF, 0xBB, 0xBF, body @ ..] => from_bytes(body),
        [0xFE, 0xFF, body @ ..] => from_utf16(body, true)?,
        [0xFF, 0xFE, body @ ..] => from_utf16(body, false)?,
        _ => match [0, 1].map(|parity| is_mostly_zero(bytes, parity)) {
            [even, odd] if even != odd => from_utf16(bytes, even)?,
            _ => from_bytes(bytes),
        },
    };
    if let Some(format) = document_format(&text) {
        return Err(format!("is {format}; save it as plain text in UTF-8"));
    }
    // Copying through two systems can double the carriage return.
    Ok(if text.contains('\r') { text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n") } else { text })
}

/// Whether the even or the odd bytes at the start are mostly zero.
fn is_mostly_zero(bytes: &[u8], parity: usize) -> bool {
    let start = &bytes[..bytes.len().min(1024)];
    4 * start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() > start.len()
}

fn from_utf16(bytes: &[u8], is_big_endian: bool) -> Result<String, String> {
    let (pairs, rest) = bytes.as_chunks();
    let unit = if is_big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
    let text = char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<String, _>>();
    let order = if is_big_endian { "BE" } else { "LE" };
    text.ok().filter(|_| rest.is_empty()).ok_or_else(|| format!("is damaged UTF-16{order}; save it again as UTF-8"))
}

fn from_bytes(bytes: &[u8]) -> String {
    let by_lines = |_| bytes.split_inclusive(|&byte| byte == b'\n').map(decode_line).collect();
    std::str::from_utf8(bytes).map_or_else(by_lines, String::from)
}

fn decode_line(line: &[u8]) -> Cow<'_, str> {
    let special = |byte: u8| WINDOWS_1252.chars().nth(byte.checked_sub(0x80)?.into());
    let windows = |_| line.iter().map(|&byte| special(byte).unwrap_or(byte.into())).collect();
    std::str::from_utf8(line).map_or_else(windows, Cow::from)
}

fn document_format(text: &str) -> Option<&'static str> {
    let formats =
        [("{\\rtf", "in Rich Text Format"), ("%PDF-", "a PDF"), ("PK\u{3}\u{4}", "a Word document or an archive")];
    let known = formats.into_iter().find(|(start, _)| text.starts_with(start)).map(|(_, format)| format);
    known.or_else(|| text.contains('\0').then_some("not text, or is in UTF-32"))
}
