//! The licences that must travel with the program. `packaging/licences.sh` writes their file.

pub const ALL: &str = include_str!("../../assets/licences.txt");

const RULE: &str =
    "================================================================================\n";

/// The notices of the fonts, say, or of all crates under one licence.
pub struct Section {
    pub heading: &'static str,
    pub text: &'static str,
}

pub fn sections() -> impl Iterator<Item = Section> {
    ALL.split(RULE).filter_map(|part| {
        let (heading, text) = part.split_once('\n')?;
        Some(Section { heading, text })
    })
}

impl Section {
    /// Each on one line, to be wrapped anew. Rules are left out.
    pub fn paragraphs(&self) -> Vec<String> {
        let lines: Vec<&str> = self.text.lines().collect();
        lines
            .split(|line| !line.contains(char::is_alphanumeric))
            .filter(|lines| !lines.is_empty())
            .map(|lines| lines.join(" ").split_whitespace().collect::<Vec<_>>().join(" "))
            .collect()
    }
}
