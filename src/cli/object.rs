//! The result of a command that prints one object: for programs, and for people.

use std::fmt::Display;

use super::{
    Outcome,
    output::{Format, print},
};
use crate::{
    export::latex::formula,
    math::Matrix,
    notation::{dialect::Dialect, text::THIN},
};

/// A JSON array.
pub fn array(items: impl IntoIterator<Item = impl Display>) -> String {
    format!("[{}]", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(","))
}

/// A JSON array of arrays.
pub fn pairs<T: Display>(items: impl IntoIterator<Item = [T; 2]>) -> String {
    array(items.into_iter().map(array))
}

/// The result of a command that prints one object. The values are JSON already, so that integers
/// of any size stay exact.
#[derive(Default)]
pub struct Object(Vec<(&'static str, String)>);

impl Object {
    pub fn with(mut self, key: &'static str, json: impl Display) -> Self {
        self.0.push((key, json.to_string()));
        self
    }

    /// A string that needs no escaping.
    pub fn with_word(self, key: &'static str, word: &str) -> Self {
        self.with(key, format!("\"{word}\""))
    }

    pub fn with_optional(self, key: &'static str, json: Option<String>) -> Self {
        self.with(key, json.unwrap_or_else(|| "null".to_owned()))
    }

    pub fn json(&self) -> String {
        let members: Vec<String> =
            self.0.iter().map(|(key, value)| format!("\"{key}\":{value}")).collect();
        format!("{{{}}}", members.join(","))
    }

    /// A header and one row, with lists as JSON in their cells.
    fn csv(&self) -> String {
        let cell = |json: &str| match json {
            "null" => String::new(),
            _ if json.starts_with('[') => format!("\"{}\"", json.replace('"', "\"\"")),
            _ => json.trim_matches('"').to_owned(),
        };
        let (keys, cells): (Vec<&str>, Vec<String>) =
            self.0.iter().map(|(key, json)| (*key, cell(json))).unzip();
        format!("{}\n{}\n", keys.join(","), cells.join(","))
    }

    /// Prints itself as CSV or JSON, and else what `for_people` writes.
    pub fn print(&self, format: Format, for_people: impl FnOnce() -> String) -> Outcome {
        print(&match format {
            Format::Json => self.json() + "\n",
            Format::Csv => self.csv(),
            Format::Table | Format::Latex => for_people(),
        })
    }
}

/// Named lines for people: aligned text, or a LaTeX table.
pub struct Report {
    format: Format,
    lines: Vec<[String; 2]>,
}

impl Report {
    pub const fn new(format: Format) -> Self {
        Self { format, lines: Vec::new() }
    }

    /// A line whose text is written as the window writes it.
    pub fn line(&mut self, name: &str, text: &str) {
        let text = match self.format {
            Format::Latex => formula(text),
            _ => text.replace(THIN, ""),
        };
        self.raw(name, text);
    }

    /// A line of text with a matrix at each `{}`.
    pub fn matrices(&mut self, name: &str, template: &str, matrices: &[Matrix]) {
        let latex = self.format == Format::Latex;
        let dialect = if latex { Dialect::Latex } else { Dialect::Plain };
        let template = if latex {
            format!("${}$", template.replace('·', "\\cdot"))
        } else {
            template.to_owned()
        };
        self.raw(
            name,
            matrices
                .iter()
                .fold(template, |text, &matrix| text.replacen("{}", &dialect.matrix(matrix), 1)),
        );
    }

    fn raw(&mut self, name: &str, text: String) {
        let name = name.replace(THIN, "");
        let name =
            if self.format == Format::Latex && !name.is_empty() { formula(&name) } else { name };
        self.lines.push([name, text]);
    }

    pub fn finish(self) -> String {
        let width = self.lines.iter().map(|[name, _]| name.chars().count()).max().unwrap_or(0);
        let latex = self.format == Format::Latex;
        let line = |[name, text]: &[String; 2]| {
            if latex {
                format!("{name} & {text} \\\\[2pt]\n")
            } else {
                format!("{name:width$}  {text}\n")
            }
        };
        let body: String = self.lines.iter().map(line).collect();
        if latex {
            format!("\\begin{{tabular}}{{lp{{0.7\\linewidth}}}}\n{body}\\end{{tabular}}\n")
        } else {
            body
        }
    }
}
