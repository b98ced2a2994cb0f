//! The program that a text comes from, where that settles a doubt or raises one.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Spreadsheet,
    Mathematica,
    Pari,
}

impl Source {
    pub fn of(typed: &str) -> Option<Self> {
        let lines: Vec<&str> = typed.lines().map(str::trim).collect();
        let is_row =
            |line: &str| line.starts_with('[') && line.ends_with(']') && !line.contains(',');
        let is_pari = |line: &&str| {
            line.contains("gp >")
                || line.starts_with("? ")
                || line.contains("Mat(")
                || line
                    .strip_prefix('%')
                    .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
        };
        let is_displayed =
            |three: &[&str]| is_row(three[0]) && three[1].is_empty() && is_row(three[2]);
        if typed.trim_start().starts_with('=') {
            Some(Self::Spreadsheet)
        } else if ["Sqrt[", "Log[", "Exp[", "Surd[", "CubeRoot[", "\\[Pi]", "]:=", "]="]
            .iter()
            .any(|sign| typed.contains(sign))
        {
            Some(Self::Mathematica)
        } else {
            (lines.iter().any(is_pari) || lines.windows(3).any(is_displayed)).then_some(Self::Pari)
        }
    }
}
