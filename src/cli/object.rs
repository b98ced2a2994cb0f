//! The result of a command that prints one object: for programs, and for people.

use num_bigint::BigInt;
use serde::{Serialize, Serializer};
use serde_json::value::{RawValue, to_raw_value};

use super::{
    Outcome,
    output::{Format, print},
};
use crate::{
    export::latex::formula,
    math::Matrix,
    notation::{dialect::Dialect, text::THIN},
};

/// An integer of any size as a JSON number.
pub fn exact(value: &BigInt) -> Box<RawValue> {
    RawValue::from_string(value.to_string()).expect("digits are JSON")
}

/// The result of a command that prints one object, with its keys in order. The values are JSON
/// already, so that integers of any size stay exact.
#[derive(Default)]
pub struct Object(Vec<(&'static str, Box<RawValue>)>);

impl Serialize for Object {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

fn json(value: impl Serialize) -> Box<RawValue> {
    to_raw_value(&value).expect("a result is plain data")
}

impl Object {
    pub fn with(mut self, key: &'static str, value: impl Serialize) -> Self {
        self.0.push((key, json(value)));
        self
    }

    pub fn with_list(self, key: &'static str, items: impl IntoIterator<Item: Serialize>) -> Self {
        self.with(key, items.into_iter().collect::<Vec<_>>())
    }

    /// A header and one row, with lists as JSON in their cells.
    fn csv(&self) -> String {
        let cell = |json: &str| match json {
            "null" => String::new(),
            _ if json.starts_with('[') => format!("\"{}\"", json.replace('"', "\"\"")),
            _ => json.trim_matches('"').to_owned(),
        };
        let (keys, cells): (Vec<&str>, Vec<String>) =
            self.0.iter().map(|(key, json)| (*key, cell(json.get()))).unzip();
        format!("{}\n{}\n", keys.join(","), cells.join(","))
    }

    /// Prints itself as CSV or JSON, and else what `for_people` writes.
    pub fn print(&self, format: Format, for_people: impl FnOnce() -> String) -> Outcome {
        print(&match format {
            Format::Json => format!("{}\n", json(self)),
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
