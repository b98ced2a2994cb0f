//! The one rule for words beside a value: they may go only if they cannot matter.

use super::vocabulary::is_known;

/// Words for one kind of instruction. Stems may stand within a longer word.
pub(super) struct Instructions {
    stems: &'static str,
    words: &'static str,
}

pub(super) const COLUMNS: Instructions =
    Instructions { stems: "column colonn spalte", words: "col cols" };
/// Even as a name, these say that the rows are no basis.
pub(super) const NO_BASIS: Instructions = Instructions { stems: "", words: "gram rays cone cones" };
/// As a name, as in `inverse = …`, these only say where the value came from.
pub(super) const OPERATIONS: Instructions = Instructions {
    stems: "transpos transponier traspuest traspost invers invert reciproc adjug adjoint \
            multiply multiplied divided scale scaling negat swap",
    words: "inv dual times twice double doubled triple half halved minus factor squared \
            power mod modulo kernel mal fois",
};

/// What programs and people put where a number is missing, and numbers in words.
const STAND_INS: &str = "nan na n/a null none nil inf infinity missing error undefined unknown \
    true false zero one two three four five six seven eight nine ten";

/// Words that are followed by a number in a caption, as in `Table 1`, or in a file of Normaliz.
const CAPTIONS: &str = "table figure fig. example exercise problem question sheet page report \
    basis lattice matrix index dimension amb_space";

/// Whether a word, in any case, is in a list with spaces between its words.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

impl Instructions {
    pub fn find<'a>(&self, text: &'a str) -> Option<&'a str> {
        words(text).find(|word| {
            let word = word.to_lowercase();
            is_among(&word, self.words)
                || self.stems.split_whitespace().any(|stem| word.contains(stem))
        })
    }
}

pub(super) fn instructs(text: &str) -> bool {
    [COLUMNS, NO_BASIS, OPERATIONS].iter().any(|kind| kind.find(text).is_some())
}

/// Whether a cell is `Column 1` or `colA`, as spreadsheets head their columns.
pub(super) fn is_column_name(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    let rest =
        ["column", "colonne", "spalte", "col"].iter().find_map(|stem| cell.strip_prefix(stem));
    rest.map(|rest| rest.trim_start_matches([' ', '_', '.']))
        .is_some_and(|rest| is_numeral(rest) || (rest.len() == 1 && rest != "s"))
}

/// Whether a cell is written in digits, whatever its value.
pub(super) fn is_numeral(cell: &str) -> bool {
    cell.trim_start_matches(['-', '−', '+', '.', '(', '"', ' '])
        .starts_with(|c: char| c.is_ascii_digit())
}

/// Whether a cell is a number or an expression, and no date or phrase that begins with digits.
pub(super) fn is_number(cell: &str) -> bool {
    is_numeral(cell) && !has_prose(cell) && !is_date(cell)
}

/// `2024-01-05` or `5/1/2024`, which a spreadsheet makes of some numbers.
pub(super) fn is_date(cell: &str) -> bool {
    let parts = cell.split(['-', '/', '.']);
    let lengths =
        parts.map(|part| part.bytes().all(|byte| byte.is_ascii_digit()).then_some(part.len()));
    matches!(
        lengths.collect::<Option<Vec<usize>>>().as_deref(),
        Some([4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 4])
    )
}

/// Whether a cell names a row or a column.
pub(super) fn is_name(cell: &str) -> bool {
    cell.starts_with(char::is_alphabetic)
        && !cell.contains(['*', '^', '\\', '=', '+'])
        && !is_stand_in(cell)
}

/// Whether a cell stands where a number should, as `NaN` or `l0` do.
pub(super) fn is_stand_in(cell: &str) -> bool {
    let is_mistyped = cell.contains(|c: char| c.is_ascii_digit())
        && cell.chars().all(|c| c.is_ascii_digit() || "lIOo".contains(c));
    is_mistyped || cell.starts_with('#') || is_among(cell, STAND_INS)
}

pub(super) fn is_caption(word: &str) -> bool {
    is_among(word.trim_end_matches(':'), CAPTIONS)
}

/// Whether a text has a word that is no symbol and no function.
pub(super) fn has_prose(text: &str) -> bool {
    words(text).any(|word| word.chars().count() > 1 && !is_known(word))
}
