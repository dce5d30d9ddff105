//! Files as people save them: any common encoding and any line ending.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text of a file, with every line ended by `\n`.
///
/// A byte-order mark decides the encoding; zero bytes beside ASCII mean UTF-16; and a line that is not UTF-8 is
/// Windows-1252, which includes Latin-1. The error completes the sentence "the file ...".
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let body = &bytes[mark_length..];
    let text = match std::str::from_utf8(body) {
        Ok(text) if encoding == UTF_8 => text.to_owned(),
        Err(_) if encoding == UTF_8 => body.split_inclusive(|&byte| byte == b'\n').map(decode_line).collect(),
        _ => match encoding.decode_without_bom_handling_and_without_replacement(body) {
            Some(text) => text.into_owned(),
            None => return Err(format!("is damaged {}; save it again as UTF-8", encoding.name())),
        },
    };
    if let Some(format) = document_format(&text) {
        return Err(format!("is {format}; save it as plain text in UTF-8"));
    }
    // Copying through two systems can double the carriage return.
    Ok(if text.contains('\r') { text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n") } else { text })
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let start = &bytes[..bytes.len().min(1024)];
    let mostly_zero =
        |parity| 4 * start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() > start.len();
    match (mostly_zero(0), mostly_zero(1)) {
        (true, false) => UTF_16BE,
        (false, true) => UTF_16LE,
        _ => UTF_8,
    }
}

fn decode_line(line: &[u8]) -> std::borrow::Cow<'_, str> {
    std::str::from_utf8(line).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(line).0, Into::into)
}

fn document_format(text: &str) -> Option<&'static str> {
    let formats =
        [("{\\rtf", "in Rich Text Format"), ("%PDF-", "a PDF"), ("PK\u{3}\u{4}", "a Word document or an archive")];
    let known = formats.into_iter().find(|(start, _)| text.starts_with(start)).map(|(_, format)| format);
    known.or_else(|| text.contains('\0').then_some("not text, or is in UTF-32"))
}
