//! Which letters of a text are variables, and so are set in italics.

/// Variables that stand side by side, as in ab − cd.
const PRODUCTS: [&str; 8] = ["ab", "cd", "iu", "jv", "uv", "aθ", "dθ", "pq"];
/// After these words, "a" is the variable and not the article.
const AFTER_A_VARIABLE: [&str; 7] = ["and", "with", "is", "or", "c", "b", "d"];

/// A stretch of text that is all of one kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span<'a> {
    pub text: &'a str,
    pub kind: SpanKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpanKind {
    Word,
    Variable,
    /// Digits, signs and spaces.
    Other,
}

pub const fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic() || matches!(character, 'θ' | 'σ' | 'τ' | 'μ' | '’')
}

fn is_variable(word: &str, after: &str) -> bool {
    // As in the file name sail-n12.png.
    let is_in_a_name = after.starts_with(|c: char| c.is_ascii_digit())
        || after.strip_prefix(['.', '-']).is_some_and(|rest| rest.starts_with(is_letter));
    match word {
        "’" => false,
        "a" | "A" => {
            let next = after.strip_prefix(' ').unwrap_or_default().trim_start();
            let next_word = next.split(|c| !is_letter(c)).next().unwrap_or_default();
            let is_article =
                next.starts_with(char::is_alphanumeric) && !AFTER_A_VARIABLE.contains(&next_word);
            !is_article && !is_in_a_name
        }
        _ if word.chars().count() == 1 => !is_in_a_name || after.starts_with('-'),
        _ => PRODUCTS.contains(&word),
    }
}

/// Cuts a text into words, variables and the rest.
pub fn spans(mut text: &str) -> impl Iterator<Item = Span<'_>> {
    std::iter::from_fn(move || {
        let are_letters = is_letter(text.chars().next()?);
        let (head, rest) =
            text.split_at(text.find(|c| is_letter(c) != are_letters).unwrap_or(text.len()));
        text = rest;
        let kind = if !are_letters {
            SpanKind::Other
        } else if is_variable(head, rest) {
            SpanKind::Variable
        } else {
            SpanKind::Word
        };
        Some(Span { text: head, kind })
    })
}

#[cfg(test)]
mod tests {
    use super::{SpanKind, spans};

    #[test]
    fn variables_are_told_from_words() {
        for (text, expected) in [
            ("e + 1 − n/e", "e n e"),
            ("A sail is a line", ""),
            ("Swap a with b, in a 2×2 matrix", "a b"),
            ("[a c; d b] has ab − cd", "a c d b ab cd"),
            ("the sail’s x axis", "x"),
            ("a > c and a + 1", "a c a"),
            ("a q-binomial", "q"),
            ("sail-n12-w12.png or b.png", ""),
        ] {
            let found: Vec<_> = spans(text)
                .filter(|span| span.kind == SpanKind::Variable)
                .map(|span| span.text)
                .collect();
            assert_eq!(found.join(" "), expected);
        }
    }
}
