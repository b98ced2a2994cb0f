//! What programs print before a value: prompts, and the labels of answers.

use super::{
    brackets,
    input::{Input, from, lines, span},
    wrapping::Assignment,
};

/// The text after one of some patterns, in which `#` stands for a number.
fn after_any<'a>(text: &'a str, patterns: &[&str]) -> Option<&'a str> {
    let step = |text: &'a str, c: char| match c {
        '#' => Some(
            text.strip_prefix(|c: char| c.is_ascii_digit())?
                .trim_start_matches(|c: char| c.is_ascii_digit()),
        ),
        _ => text.strip_prefix(c),
    };
    patterns.iter().find_map(|pattern| pattern.chars().try_fold(text, step)).map(str::trim_start)
}

/// The statement after a prompt. PARI/GP may put the time before its own.
fn statement(line: &str) -> Option<&str> {
    let programs = ["sage:", "gp >", "gp>", "gap>", "octave>", "octave:#>", "julia>"];
    let signs = [">>>", ">>", ">", "?", "In[#]:=", "In [#]:", "i# :", "(%i#)"];
    let untimed = after_any(line, &["(#:#)", "(#:#:#)"]).unwrap_or(line);
    after_any(untimed, &programs).or_else(|| after_any(line, &signs))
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
