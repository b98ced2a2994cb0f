//! What programs print around a value: prompts, the labels of answers, and names.

use super::{
    brackets,
    error::ParseError,
    input::{Input, from, lines, span, up_to},
    instructions,
    vocabulary::is_known,
};

fn after_digits(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < text.len()).then_some(rest)
}

/// The text after one of some patterns, in which `#` stands for a number.
fn after_any<'a>(text: &'a str, patterns: &[&str]) -> Option<&'a str> {
    let after = |pattern: &&str| match pattern.split_once('#') {
        Some((front, back)) => after_digits(text.strip_prefix(front)?)?.strip_prefix(back),
        None => text.strip_prefix(pattern),
    };
    patterns.iter().find_map(after).map(str::trim_start)
}

/// The statement after a prompt.
fn statement(line: &str) -> Option<&str> {
    let prompts = [
        "sage:",
        ">>>",
        ">>",
        "gp >",
        "gap>",
        "octave>",
        "octave:#>",
        "julia>",
        "?",
        ">",
        "In[#]:=",
        "In [#]:",
        "i# :",
        "(%i#)",
    ];
    after_any(line, &prompts)
}

/// The answer after its label.
fn labelled(line: &str) -> Option<&str> {
    let in_a_form = || {
        let form = after_any(line, &["Out[#]//"])?;
        after_any(form.trim_start_matches(char::is_alphabetic), &["="])
    };
    after_any(line, &["Out[#]=", "Out[#]:", "%# =", "%#=", "o# =", "ans =", "(%o#)"])
        .or_else(in_a_form)
}

/// `M = …`, `b_{1} := …` or `basis: …`.
pub(super) struct Assignment<'a> {
    name: &'a str,
    is_label: bool,
    pub value: &'a str,
}

impl<'a> Assignment<'a> {
    pub fn of(text: &'a str) -> Option<Self> {
        let rest = text.strip_prefix('\\').unwrap_or(text).strip_prefix(char::is_alphabetic)?;
        let mut rest = rest.trim_start_matches(|c: char| c.is_alphanumeric() || "_.".contains(c));
        let is_subscript = up_to(text, rest).ends_with('_') && rest.starts_with('{');
        if (is_subscript || rest.starts_with('['))
            && let Some(index) = brackets::leading(rest)
            && index.inner.chars().all(char::is_alphanumeric)
        {
            rest = index.after;
        }
        let name = up_to(text, rest);
        let rest = rest.trim_start_matches(' ');
        let value = after_any(rest, &[":=", "=", ":", "<-"])?;
        let is_label = rest.starts_with(':') && !rest.starts_with(":=");
        // In `pi:4` the colon may divide.
        let is_operand = is_label && is_known(name.trim_end_matches(char::is_numeric));
        (!is_operand).then_some(Self { name, is_label, value })
    }

    /// The value, unless the name matters.
    pub fn checked(&self, input: &Input) -> Result<&'a str, ParseError> {
        let check = if self.is_label { instructions::check } else { instructions::check_name };
        check(input, self.name).map(|()| self.value)
    }
}

/// A value without the names that it is given.
pub(super) fn unnamed<'a>(input: &Input, mut text: &'a str) -> Result<&'a str, ParseError> {
    loop {
        text = match (text.strip_prefix('='), Assignment::of(text)) {
            (Some(value), _) => value.trim_start(),
            (None, Some(assignment)) => assignment.checked(input)?,
            (None, None) => return Ok(text),
        };
    }
}

/// Whether a line ends in a sign that reaches into the next.
pub(super) fn dangles(line: &str) -> bool {
    line.ends_with(['*', '×', '/', '^', '+', '-', '√'])
}

/// Whether the lines under a statement are its answer, and not the rest of it.
fn is_answered(input: &Input, statement: &str) -> bool {
    let is_row = statement.chars().all(|c| c.is_ascii_digit() || " \t,.-()[]".contains(c))
        && statement.matches(['(', '[']).count() < 2;
    !is_row
        && !dangles(statement)
        && !statement.ends_with(['=', ','])
        && brackets::check(input, statement).is_ok()
}

/// The text, or of a transcript its last answer.
pub(super) fn last_answer(input: &Input) -> &str {
    let mut text = input.text();
    // Macaulay2 prints the type under the rows.
    if let Some((rows, kind)) = text.rsplit_once('|')
        && kind.contains(": Matrix")
    {
        text = &text[..=rows.len()];
    }
    let mut all = lines(text);
    while all.len() > 1 && all.last().is_some_and(|line| statement(line) == Some("")) {
        all.pop();
        text = span(text, all[0], all[all.len() - 1]);
    }
    // Octave answers `M = …` with `M =` on a line of its own.
    let first_name = all.first().and_then(|line| Assignment::of(line)).map(|first| first.name);
    let is_echo = |k: usize| {
        k > 0
            && Assignment::of(all[k])
                .is_some_and(|echo| echo.value.is_empty() && Some(echo.name) == first_name)
    };
    let is_marked = |line: &str| statement(line).or_else(|| labelled(line)).is_some();
    let Some(mut first) = (0..all.len()).rfind(|&k| is_marked(all[k]) || is_echo(k)) else {
        return text;
    };
    if !is_marked(all[0]) && !all[0].starts_with(char::is_alphabetic) {
        return text;
    }
    if first + 1 < all.len() && statement(all[first]).is_some_and(|asked| is_answered(input, asked))
    {
        first += 1;
    }
    if first > 0 {
        let earlier = input.quote(span(text, all[0], all[first - 1]));
        input.note(format!("only the end of the transcript is read; {earlier} is left out"));
    }
    let answer = from(text, all[first]);
    statement(answer).or_else(|| labelled(answer)).unwrap_or(answer)
}
