//! Text as it arrives: its encoding and its limit, and messages that point into it.

use std::{
    cell::{Cell, RefCell},
    fmt::Display,
    ops::Range,
};

use super::{
    Reading,
    characters::LINE_ENDS,
    error::{ParseError, Position, quoted},
    frame::Unframed,
    source::Source,
    spelling::Spelled,
};
use crate::text::Text;

/// The most text that is read, in bytes.
pub(crate) const MAX_TEXT: usize = 64 * 1024;
/// Past this many notes, one more says that there are others.
const MAX_NOTES: usize = 5;

/// A whole input, without its frame and in one spelling. The readers pass slices of that around, and
/// their messages quote and place what was typed there.
pub(super) struct Input {
    typed: String,
    spelled: Spelled,
    notes: RefCell<Vec<String>>,
    /// How many of them are about comments.
    comments: usize,
    /// The bits of all values so far. The cells of a matrix share their limit.
    pub work: Cell<u64>,
    pub source: Option<Source>,
}

impl Input {
    pub fn new(text: &str) -> Result<Self, ParseError> {
        if text.len() > MAX_TEXT {
            return Err(too_long());
        }
        let typed = text.trim_start_matches('\u{feff}');
        let unframed = Unframed::of(typed);
        let mut input = Self {
            comments: 0,
            typed: typed.to_owned(),
            spelled: Spelled::of(&unframed.text),
            notes: RefCell::default(),
            work: Cell::default(),
            source: Source::of(typed),
        };
        for comment in unframed.telling_comments {
            input.note(format!("the comment {} is left out", quoted(comment)));
        }
        input.comments = input.notes.get_mut().len();
        Ok(input)
    }

    /// Forgets what a grammar has noted, so that another can try.
    pub fn start_again(&self) {
        self.notes.borrow_mut().truncate(self.comments);
    }

    /// The text without surrounding space.
    pub fn text(&self) -> &str {
        self.spelled.text.trim()
    }

    /// `None` if `part` is no slice of this input.
    fn offset(&self, part: &str) -> Option<usize> {
        let offset = part.as_ptr().addr().checked_sub(self.spelled.text.as_ptr().addr())?;
        (offset <= self.spelled.text.len()).then_some(offset)
    }

    /// All that stands before a part.
    pub fn before(&self, part: &str) -> &str {
        &self.spelled.text[..self.offset(part).unwrap_or(0)]
    }

    /// The whole line in which a part begins, with its indentation.
    pub fn line_of(&self, part: &str) -> &str {
        let start = self.before(part).rfind(LINE_ENDS).map_or(0, |end| end + 1);
        self.spelled.text[start..].split(LINE_ENDS).next().unwrap_or_default()
    }

    fn typed_range(&self, part: &str) -> Option<Range<usize>> {
        let start = self.offset(part)?;
        Some(*self.spelled.origins.get(start)?..*self.spelled.origins.get(start + part.len())?)
    }

    /// A part as it was typed.
    pub fn typed<'a>(&'a self, part: &'a str) -> &'a str {
        self.typed_range(part).and_then(|range| self.typed.get(range)).unwrap_or(part).trim()
    }

    pub fn quote(&self, part: &str) -> String {
        quoted(self.typed(part))
    }

    /// All that was typed, with something else for a part.
    pub fn replacing(&self, part: &str, new: &str) -> Option<String> {
        let range = self.typed_range(part)?;
        Some([self.typed.get(..range.start)?, new, self.typed.get(range.end..)?].concat())
    }

    /// An error at the start of a part.
    pub fn error(&self, part: &str, cause: impl Display) -> ParseError {
        let before = self.offset(part).and_then(|at| self.typed.get(..self.spelled.origins[at]));
        ParseError::new(cause).at(before.map(|before| {
            let before = before.replace("\r\n", "\n");
            let mut lines = before.split(LINE_ENDS);
            Position {
                line: self.typed.trim().contains(LINE_ENDS).then(|| lines.clone().count()),
                character: lines.next_back().map_or(0, |line| line.chars().count()) + 1,
            }
        }))
    }

    /// An error that opens with the part.
    pub fn refusal(&self, part: &str, predicate: impl Display) -> ParseError {
        self.error(part, format!("{} {predicate}", self.quote(part)))
    }

    pub fn note(&self, note: impl Display) {
        let mut notes = self.notes.borrow_mut();
        let note = if notes.len() < MAX_NOTES {
            note.to_string()
        } else {
            format!("there are more such notes, past the limit of {MAX_NOTES}")
        };
        if !notes.contains(&note) {
            notes.push(note);
        }
    }

    pub fn reading<T>(&self, value: T, shown: Text) -> Reading<T> {
        Reading { value, shown, notes: self.notes.take() }
    }
}

/// The lines that hold something, trimmed.
pub(super) fn lines(text: &str) -> Vec<&str> {
    let is_filled =
        |line: &&str| line.contains(|c: char| !c.is_whitespace() && !",;\"".contains(c));
    text.split(LINE_ENDS).map(str::trim).filter(is_filled).collect()
}

/// The slice of `whole` from the start of `first` to the end of `last`.
pub(super) fn span<'a>(whole: &'a str, first: &str, last: &str) -> &'a str {
    let offset = |part: &str| part.as_ptr().addr() - whole.as_ptr().addr();
    &whole[offset(first)..offset(last) + last.len()]
}

/// What stands in `text` before `rest`, which begins within it.
pub(super) fn up_to<'a>(text: &'a str, rest: &str) -> &'a str {
    span(text, &text[..0], &rest[..0])
}

/// The rest of `text`, from the start of `part` on.
pub(super) fn from<'a>(text: &'a str, part: &str) -> &'a str {
    &text[up_to(text, part).len()..]
}

fn too_long() -> ParseError {
    ParseError::new("the text is past the limit of 64 KiB")
}

/// Decodes UTF-8, or UTF-16 that begins with its byte-order mark.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, ParseError> {
    let utf16 = |body: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, rest) = body.as_chunks();
        let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
        String::from_utf16(&units).ok().filter(|_| rest.is_empty())
    };
    let text = match bytes {
        _ if bytes.len() > 2 * MAX_TEXT + 2 => return Err(too_long()),
        [0xFF, 0xFE, body @ ..] => utf16(body, u16::from_le_bytes),
        [0xFE, 0xFF, body @ ..] => utf16(body, u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec()).ok(),
    };
    text.filter(|text| !text.contains('\0')).ok_or_else(|| {
        ParseError::new(
            "the input is neither UTF-8 nor UTF-16 with a byte-order mark; save it as UTF-8",
        )
    })
}
