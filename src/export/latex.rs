//! A label as LaTeX mathematics.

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

/// Words become upright text; single letters, `ab`, `cd`, numbers and signs stay mathematics.
/// Nothing in `text` can act as a TeX command.
pub fn formula(text: &str) -> String {
    let in_word = |c: char| c.is_ascii_alphabetic() || c == '’';
    let mut result = String::from("$");
    let (mut rest, mut after_word) = (text, false);
    while let Some(first) = rest.chars().next() {
        let run = |belongs: &dyn Fn(char) -> bool| {
            &rest[..rest.find(|c| !belongs(c)).unwrap_or(rest.len())]
        };
        let word = run(&|c| in_word(c) || c == '-').trim_end_matches('-');
        let raised = run(&|c| SUPERSCRIPTS.contains(c));
        let is_word = |word: &str| word.len() > 1 && !["ab", "cd"].contains(&word);
        // The article, not the number a.
        let is_article = word == "a"
            && after_word
            && rest[1..].strip_prefix(' ').is_some_and(|next| next.starts_with(in_word));
        let mut taken = first.len_utf8();
        if in_word(first) && (is_word(word) || is_article) {
            result.extend(["\\text{", &word.replace('’', "'"), "}"]);
            (taken, after_word) = (word.len(), true);
        } else if !raised.is_empty() {
            let digits = raised
                .chars()
                .filter_map(|c| SUPERSCRIPTS.chars().zip(DIGITS.chars()).find(|pair| pair.0 == c));
            result.extend(["{}^{", &digits.map(|pair| pair.1).collect::<String>(), "}"]);
            taken = raised.len();
        } else if first == ' ' {
            // TeX spaces signs and punctuation by itself.
            let spaced = |c: char| "=≈+−×≤→<>·".contains(c);
            let before = text[..text.len() - rest.len()].chars().next_back().unwrap_or('=');
            let after_sign =
                spaced(before) || (",;:".contains(before) && !rest[1..].starts_with(in_word));
            if !after_sign && !rest[1..].starts_with(spaced) {
                result += "\\ ";
            }
        } else {
            after_word = false;
            match symbol(first) {
                Some(command) => result += command,
                None if first.is_ascii_graphic() => result.push(first),
                None => result.push('?'),
            }
        }
        rest = &rest[taken..];
    }
    result + "$"
}

#[cfg(test)]
mod tests {
    use super::formula;

    #[test]
    fn labels_become_mathematics() {
        assert_eq!(formula("u = (5, 1)"), "$u=(5,1)$");
        assert_eq!(formula("2.5·10¹⁷"), "$2.5\\cdot 10{}^{17}$");
        assert_eq!(formula("[5 1; 2 3]"), "$[5\\ 1;2\\ 3]$");
        assert_eq!(formula("bad at (1, 1)"), "$\\text{bad}\\ \\text{at}\\ (1,1)$");
        assert_eq!(formula("ab + cd"), "$ab+cd$");
    }

    #[test]
    fn tex_commands_are_disarmed() {
        assert_eq!(formula("\\x{%}$&#_"), "$\\backslash x\\{\\%\\}\\$\\&\\#\\_$");
    }
}
