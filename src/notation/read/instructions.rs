//! Refuses the words beside a value that would change how it is read.

use super::{
    error::ParseError,
    input::Input,
    words::{COLUMNS, NO_BASIS, OPERATIONS},
};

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
