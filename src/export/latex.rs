//! A label as LaTeX mathematics.

use crate::scene::variables::{Span, SpanKind, spans};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const DIGITS: &str = "0123456789-";

fn symbol(character: char) -> Option<&'static str> {
    Some(match character {
        'ℤ' => "\\mathbb{Z}",
        'Λ' => "\\Lambda ",
        'θ' => "\\theta ",
        'σ' => "\\sigma ",
        'π' => "\\pi ",
        'φ' | 'ϕ' => "\\varphi ",
        '−' | '–' => "-",
        '·' | '⋅' => "\\cdot ",
        '×' => "\\times ",
        '÷' => "\\div ",
        '≤' => "\\le ",
        '≥' => "\\ge ",
        'τ' => "\\tau ",
        'Σ' => "\\textstyle\\sum ",
        '●' => "\\mathord{\\bullet}",
        '◆' => "\\mathord{\\blacklozenge}",
        '≈' => "\\approx ",
        '≅' => "\\cong ",
        '→' => "\\to ",
        '√' => "\\surd ",
        '…' => "\\ldots ",
        '\u{202f}' => "\\,",
        ':' => "\\colon ",
        '{' => "\\{",
        '}' => "\\}",
        '#' => "\\#",
        '$' => "\\$",
        '%' => "\\%",
        '&' => "\\&",
        '_' => "\\_",
        '^' => "\\mathord{\\wedge}",
        '~' => "\\sim ",
        '\\' => "\\backslash ",
        _ => return None,
    })
}

/// Words become upright text; variables, numbers and signs stay mathematics.
/// Nothing in `text` can act as a TeX command.
pub fn formula(text: &str) -> String {
    let spans: Vec<Span> = spans(text).collect();
    let is_word = |k: usize| spans.get(k).is_some_and(|span| span.kind == SpanKind::Word);
    let (mut result, mut words) = (String::from("$"), String::new());
    for (k, span) in spans.iter().enumerate() {
        if span.kind == SpanKind::Word && span.text.chars().all(|c| c.is_ascii() || c == '’') {
            words += &span.text.replace('’', "'");
        } else if !words.is_empty()
            && is_word(k + 1)
            && [" ", "-", ", ", ": ", ". "].contains(&span.text)
        {
            words += span.text;
        } else {
            result += &(upright(&std::mem::take(&mut words)) + &signs(span.text, is_word(k + 1)));
        }
    }
    result += &upright(&words);
    result + "$"
}

fn upright(words: &str) -> String {
    if words.is_empty() { String::new() } else { format!("\\text{{{words}}}") }
}

fn signs(text: &str, before_a_word: bool) -> String {
    let mut result = String::new();
    let characters: Vec<char> = text.chars().collect();
    let raised = |k: usize| {
        SUPERSCRIPTS
            .chars()
            .zip(DIGITS.chars())
            .find(|pair| Some(&pair.0) == characters.get(k))
            .map(|pair| pair.1)
    };
    for (k, &character) in characters.iter().enumerate() {
        let (before, after) =
            (k.checked_sub(1).map(|k| characters[k]), characters.get(k + 1).copied());
        if let Some(digit) = raised(k) {
            if k == 0 || raised(k - 1).is_none() {
                result += "{}^{";
            }
            result.push(digit);
            if raised(k + 1).is_none() {
                result.push('}');
            }
        } else if character == ' ' {
            // TeX spaces signs and punctuation by itself.
            let is_sign = |c: char| "=≈+−×≤≥→<>·".contains(c);
            let is_in_a_list =
                before.is_some_and(|c| ",;:".contains(c)) && !(after.is_none() && before_a_word);
            if !is_in_a_list && !before.into_iter().chain(after).any(is_sign) {
                result += "\\ ";
            }
        } else {
            match symbol(character) {
                Some(command) => result += command,
                None if character.is_ascii_graphic() => result.push(character),
                None => result.push('?'),
            }
        }
    }
    result
}

#[cfg(test)]
mod tests {
    use super::formula;

    #[test]
    fn labels_become_mathematics() {
        assert_eq!(formula("u = (5, 1)"), "$u=(5,1)$");
        assert_eq!(formula("2.5·10¹⁷"), "$2.5\\cdot 10{}^{17}$");
        assert_eq!(formula("[5 1; 2 3]"), "$[5\\ 1;2\\ 3]$");
        assert_eq!(formula("bad at (1, 1)"), "$\\text{bad at}\\ (1,1)$");
        assert_eq!(formula("ab + cd"), "$ab+cd$");
    }

    #[test]
    fn tex_commands_are_disarmed() {
        assert_eq!(formula("\\x{%}$&#_"), "$\\backslash x\\{\\%\\}\\$\\&\\#\\_$");
    }
}
