//! What stands around a pasted matrix, and does not belong to it.

use super::prompt::without_prompt;

/// The same text, character for character, with full-width forms made ordinary.
pub(super) fn with_plain_characters(text: &str) -> String {
    let plain = |c: char| match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xFEE0).unwrap_or(c),
        '\u{3000}' => ' ',
        _ => c,
    };
    text.chars().map(plain).collect()
}

const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// A text in which parts are blanked, so that the rest keeps its line and character.
#[derive(Clone)]
pub(super) struct Blanked(Vec<String>);

fn blank(text: &str) -> String {
    text.chars().map(|c| if LINE_ENDS.contains(&c) { c } else { ' ' }).collect()
}

/// Blanks the first `length` bytes.
fn blank_start(line: &mut String, length: usize) {
    *line = blank(&line[..length]) + &line[length..];
}

/// A line without a letter or a digit is a rule, a fence, a bare prompt or the blank row of a tall bracket.
fn is_decoration(line: &str) -> bool {
    let (open, close) =
        (line.matches(['(', '[', '{']).count(), line.matches([')', ']', '}']).count());
    let prompt = without_prompt(line.trim());
    (open == close
        && !prompt.contains(char::is_alphanumeric)
        && !prompt.contains(['*', '^', '~', '\'', '/']))
        || line.trim_start().starts_with("```")
}

/// The length of a label at the start of a row: `[1,]`, `u`, `"b1",` or `row 2:`, or an empty cell.
fn label_length(line: &str) -> Option<usize> {
    let rest = line.trim_start_matches([' ', '|']);
    let after = if let Some(inner) = rest.strip_prefix('[') {
        inner.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(",]")?
    } else if let Some(inner) = rest
        .strip_prefix('"')
        .filter(|inner| !inner.starts_with(|c: char| c.is_ascii_digit() || c == '-'))
    {
        inner.split_once('"')?.1
    } else if rest.starts_with(char::is_alphabetic) {
        let name_end = rest.find([',', ';', '\t', '|', ':']).filter(|&end| {
            rest[..end].split_whitespace().count() <= 2
                && rest[end..].contains(|c: char| c.is_ascii_digit())
        });
        let after = &rest[name_end.or_else(|| rest.find(' '))?..];
        (!rest[..rest.len() - after.len()].contains(['(', '[', '{', '=', '*'])).then_some(after)?
    } else {
        rest.starts_with([',', ';']).then_some(rest)?
    };
    let after = after.trim_start_matches(' ');
    Some(line.len() - after.strip_prefix([',', ';', ':', '|']).unwrap_or(after).len())
}

/// Whether it holds numbers, and no word.
fn is_row(line: &str) -> bool {
    let mut words = line.split(|c: char| !c.is_alphabetic() && !"?%=:>×".contains(c));
    line.contains(|c: char| c.is_ascii_digit())
        && !line.trim_start().starts_with("[,")
        && words.all(|word| ["", "e", "E"].contains(&word))
}

/// Whether a line above the rows can be passed over. One that starts like a row cannot, unless it
/// gives the size, as in `2×2 Array`.
fn is_heading(line: &str) -> bool {
    let line = line.trim_start_matches(|c: char| c.is_whitespace() || "|\"(-−".contains(c));
    let after_number = line.trim_start_matches(|c: char| c.is_ascii_digit());
    after_number.len() == line.len() || after_number.starts_with(['×', 'x'])
}

impl Blanked {
    /// The text without comments, fences, rules and the lines of boxes.
    pub fn unframed(text: &str) -> Self {
        let unframe = |line: &str| {
            let (kept, comment) = line.split_at(line.find('#').unwrap_or(line.len()));
            let is_box = |c: char| matches!(c, '⎛'..='⎭' | '─'..='╿');
            let line: String = kept
                .chars()
                .map(|c| {
                    if matches!(c, '│' | '┃') {
                        '|'
                    } else if is_box(c) {
                        ' '
                    } else {
                        c
                    }
                })
                .collect::<String>()
                + &blank(comment);
            if is_decoration(&line) { blank(&line) } else { line }
        };
        Self(text.split_inclusive(LINE_ENDS).map(unframe).collect())
    }

    pub fn text(&self) -> String {
        self.0.concat()
    }

    fn without_lines_before(mut self, first: usize) -> Self {
        for line in &mut self.0[..first] {
            *line = blank(line);
        }
        self
    }

    /// The last line that starts with a prompt or gives a name a value.
    fn last_prompt(&self) -> Option<usize> {
        self.0.iter().rposition(|line| without_prompt(line.trim()).len() < line.trim().len())
    }

    /// From that line on.
    pub fn last_statement(&self) -> Option<Self> {
        Some(self.clone().without_lines_before(self.last_prompt()?))
    }

    /// What follows that line: the answer to it.
    pub fn last_answer(&self) -> Option<Self> {
        Some(self.clone().without_lines_before(self.last_prompt()? + 1))
            .filter(|rest| !rest.text().trim().is_empty())
    }

    /// The rows that the text ends with, under their heading and without their labels.
    pub fn last_rows(&self) -> Option<Self> {
        let filled: Vec<usize> =
            (0..self.0.len()).filter(|&k| !self.0[k].trim().is_empty()).collect();
        let has_label = |line: &str| {
            label_length(line).is_some_and(|length| {
                is_row(&line[length..]) && !line[length..].trim_start().starts_with(['[', '(', '{'])
            })
        };
        let are_labelled = has_label(&self.0[*filled.last()?]);
        let count = filled
            .iter()
            .rev()
            .take_while(|&&k| if are_labelled { has_label(&self.0[k]) } else { is_row(&self.0[k]) })
            .count();
        let (above, rows) = filled.split_at(filled.len() - count);
        // A lone row under a header may be in any order, as a,b,c,d is. One with brackets has a shape.
        let has_shape =
            rows.len() > 1 || rows.first().is_some_and(|&k| self.0[k].contains(['[', '{', '(']));
        if !has_shape || above.last().is_some_and(|&k| !is_heading(&self.0[k])) {
            return None;
        }
        let mut found = self.clone().without_lines_before(rows[0]);
        for &k in rows.iter().filter(|_| are_labelled) {
            let length = label_length(&found.0[k])?;
            blank_start(&mut found.0[k], length);
        }
        Some(found)
    }
}
