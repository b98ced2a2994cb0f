//! What stands around a whole value.
//!
//! ```text
//! wrapped = (value | mark wrapped mark | "\boxed{" wrapped "}" | {word} name "=" wrapped) [stop]
//! name    = letter {letter | digit | subscript} [raised]
//! ```

use super::{
    brackets,
    characters::is_raised,
    error::ParseError,
    input::{Input, up_to},
    instructions,
    layout::after_transposition,
    vocabulary::{Name, SUBSCRIPTS, Word, is_known},
    words,
};

/// Markdown's emphasis, and quotation marks.
const MARKS: [[&str; 2]; 10] = [
    ["**", "**"],
    ["__", "__"],
    ["*", "*"],
    ["_", "_"],
    ["\"", "\""],
    ["'", "'"],
    ["“", "”"],
    ["‘", "’"],
    ["„", "“"],
    ["«", "»"],
];
/// Words that may stand before a name with no note.
const KEYWORDS: &str = "let set take for the const var int long local basis matrix lattice index";

/// `M = …`, `b_{1} := …` or `basis: …`.
pub(super) struct Assignment<'a> {
    pub name: &'a str,
    /// What is raised after the name, as in `n²` or `M^T`.
    pub script: &'a str,
    pub is_label: bool,
    pub value: &'a str,
}

impl<'a> Assignment<'a> {
    pub fn of(text: &'a str) -> Option<Self> {
        let is_letter = |c: char| c.is_alphabetic() && !is_raised(c);
        let is_inner = |c: char| is_letter(c) || c.is_ascii_digit() || SUBSCRIPTS.contains(&c);
        let rest = text.strip_prefix('\\').unwrap_or(text).strip_prefix(is_letter)?;
        let mut rest = rest.trim_start_matches(|c: char| is_inner(c) || "_.".contains(c));
        let is_subscript = up_to(text, rest).ends_with('_') && rest.starts_with('{');
        if (is_subscript || rest.starts_with('['))
            && let Some(index) = brackets::leading(rest)
            && index.inner.chars().all(is_inner)
        {
            rest = index.after;
        }
        let after = match rest.strip_prefix('^') {
            Some(raised) if let Some(group) = brackets::leading(raised) => group.after,
            Some(raised) => raised.trim_start_matches(|c: char| is_inner(c) || "\\⊤".contains(c)),
            None => rest.trim_start_matches(is_raised),
        };
        let (name, script) = (up_to(text, rest), up_to(rest, after));
        let after = after.trim_start_matches(' ');
        let value = [":=", "=", ":", "<-"].iter().find_map(|sign| after.strip_prefix(sign))?;
        let is_label = after.starts_with(':') && !after.starts_with(":=");
        // In `pi:4` the colon may divide.
        let is_operand = is_label && is_known(name.trim_end_matches(char::is_numeric));
        (!is_operand).then_some(Self { name, script, is_label, value: value.trim_start() })
    }

    /// The same, after words such as `let` or `BASIS`. They get a note unless they are keywords.
    fn after_words(input: &Input, text: &'a str) -> Result<Option<Self>, ParseError> {
        let front = text.split(['=', '\n']).next().unwrap_or_default().trim_end_matches([' ', ':']);
        let Some((front, name)) = front.rsplit_once(' ') else { return Ok(None) };
        let is_keyword = |word: &str| words::is_among(word.trim_start_matches('\\'), KEYWORDS);
        let is_plain = |word: &str| {
            word.len() > 3
                && word.chars().all(char::is_alphabetic)
                && Name::of(word).is_none()
                && !words::is_stand_in(word)
        };
        let all = || front.split_whitespace();
        let found = Self::of(&text[up_to(text, name).len()..])
            .filter(|_| all().all(|word| is_keyword(word) || is_plain(word)));
        if found.is_some() && !all().all(is_keyword) {
            instructions::check(input, front)?;
            input.note(format!("{} before the name is left out", input.quote(front)));
        }
        Ok(found)
    }

    pub fn is_transposed(&self) -> bool {
        after_transposition(self.script) == Some("")
    }

    /// Refuses a name that says how to read the value.
    pub fn check(&self, input: &Input) -> Result<(), ParseError> {
        (if self.is_label { instructions::check } else { instructions::check_name })(
            input, self.name,
        )
    }
}

/// A text without its marks and the stop that ends its sentence.
pub(super) fn unmarked(mut text: &str) -> &str {
    loop {
        let marked = MARKS.iter().find_map(|[open, close]| {
            text.strip_prefix(open)?.strip_suffix(close).filter(|inner| !inner.contains(close))
        });
        let boxed = || {
            let word = Word::leading(text);
            let group = brackets::leading(word.rest).filter(|group| group.after.is_empty());
            group.filter(|_| Name::of(word.letters) == Some(Name::Wrapper)).map(|group| group.inner)
        };
        let stopped = || text.strip_suffix(['.', ',', ';']).filter(|rest| !rest.ends_with('.'));
        match marked.or_else(boxed).or_else(stopped) {
            Some(inner) => text = inner.trim(),
            None => return text,
        }
    }
}

pub(super) struct Unwrapped<'a> {
    pub value: &'a str,
    /// The name has a sign for the transpose, which is given here.
    pub transposition: Option<&'a str>,
}

impl<'a> Unwrapped<'a> {
    /// It stops at a name that `is_content` takes for a part of the value.
    pub fn of(
        input: &Input,
        mut text: &'a str,
        is_content: fn(&Assignment) -> bool,
    ) -> Result<Self, ParseError> {
        let mut transposition = None;
        for _ in 0..brackets::MAX_DEPTH {
            text = unmarked(text.trim_start_matches('=').trim_start());
            let found = Assignment::of(text)
                .map_or_else(|| Assignment::after_words(input, text), |name| Ok(Some(name)))?;
            let Some(name) = found.filter(|name| !is_content(name)) else { break };
            name.check(input)?;
            if name.is_transposed() && transposition.is_none() {
                transposition = Some(name.script);
            } else if !name.script.is_empty() {
                return Err(changes_the_name(input, name.script));
            }
            text = name.value;
        }
        Ok(Self { value: text, transposition })
    }

    /// For a value that has no transpose.
    pub fn plain(self, input: &Input) -> Result<&'a str, ParseError> {
        self.transposition.map_or(Ok(self.value), |sign| Err(changes_the_name(input, sign)))
    }
}

fn changes_the_name(input: &Input, script: &str) -> ParseError {
    input.refusal(script, "changes what the name stands for: type the value itself")
}
