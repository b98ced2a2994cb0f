//! The one rule for words beside a value: they may go only if they cannot matter.

use super::{error::ParseError, input::Input};

/// Words for one kind of instruction. Stems may stand within a longer word.
struct Instructions {
    stems: &'static [&'static str],
    words: &'static [&'static str],
}

const COLUMNS: Instructions =
    Instructions { stems: &["column", "colonn", "spalte"], words: &["col", "cols"] };
/// Even as a name, these say that the rows are no basis.
const NO_BASIS: Instructions =
    Instructions { stems: &[], words: &["gram", "rays", "cone", "cones"] };
/// As a name, as in `inverse = …`, these only say where the value came from.
const OPERATIONS: Instructions = Instructions {
    stems: &[
        "transpos",
        "transponier",
        "traspuest",
        "traspost",
        "invers",
        "invert",
        "reciproc",
        "adjug",
        "adjoint",
        "multiply",
        "multiplied",
        "divided",
        "scale",
        "scaling",
        "negat",
        "swap",
    ],
    words: &[
        "inv", "dual", "times", "twice", "double", "doubled", "triple", "half", "halved", "minus",
        "factor", "squared", "power", "mod", "modulo", "kernel", "mal", "fois",
    ],
};

/// What programs and people put where a number is missing, and numbers in words.
const STAND_INS: [&str; 25] = [
    "nan",
    "na",
    "n/a",
    "null",
    "none",
    "nil",
    "inf",
    "infinity",
    "missing",
    "error",
    "undefined",
    "unknown",
    "true",
    "false",
    "zero",
    "one",
    "two",
    "three",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
];

/// Words that are followed by a number in a caption, as in `Table 1`, or in a file of Normaliz.
const CAPTIONS: [&str; 16] = [
    "table",
    "figure",
    "fig.",
    "example",
    "exercise",
    "problem",
    "question",
    "sheet",
    "page",
    "report",
    "basis",
    "lattice",
    "matrix",
    "index",
    "dimension",
    "amb_space",
];

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

impl Instructions {
    fn find<'a>(&self, text: &'a str) -> Option<&'a str> {
        words(text).find(|word| {
            let word = word.to_lowercase();
            self.words.contains(&word.as_str()) || self.stems.iter().any(|stem| word.contains(stem))
        })
    }
}

pub(super) fn instructs(text: &str) -> bool {
    [COLUMNS, NO_BASIS, OPERATIONS].iter().any(|kind| kind.find(text).is_some())
}

/// Refuses the name of a value if it says that the value is to be read in another way.
pub(super) fn check_name(input: &Input, name: &str) -> Result<(), ParseError> {
    if let Some(word) = COLUMNS.find(name) {
        let cause = "says how to read the numbers: leave it out. Each line or bracket is then one vector, unless you choose columns";
        return Err(input.refusal(word, cause));
    }
    check_kind(input, name)
}

fn check_kind(input: &Input, text: &str) -> Result<(), ParseError> {
    match NO_BASIS.find(text) {
        Some(word) if word.eq_ignore_ascii_case("gram") => Err(input.error(
            word,
            "a Gram matrix is not a basis: it holds inner products. Type the vectors themselves",
        )),
        Some(word) => Err(input.error(
            word,
            "a cone is not a basis: its rays do not fix a lattice. For its singularity, type 1/r(a,b)",
        )),
        None => Ok(()),
    }
}

/// Refuses a header, whose cells may be called columns, if it holds any other instruction.
pub(super) fn check_header(input: &Input, text: &str) -> Result<(), ParseError> {
    check_kind(input, text)?;
    OPERATIONS.find(text).map_or(Ok(()), |word| {
        Err(input.refusal(word, "may change the value: type the result itself, without the word"))
    })
}

/// Refuses words that hold an instruction.
pub(super) fn check(input: &Input, text: &str) -> Result<(), ParseError> {
    check_name(input, text)?;
    check_header(input, text)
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
    is_mistyped || cell.starts_with('#') || STAND_INS.contains(&cell.to_lowercase().as_str())
}

pub(super) fn is_caption(word: &str) -> bool {
    CAPTIONS.contains(&word.to_lowercase().trim_end_matches(':'))
}

/// Whether a text has a word that is no symbol and no function.
pub(super) fn has_prose(text: &str) -> bool {
    words(text).any(|word| word.chars().count() > 1 && !super::expression::is_known(word))
}
