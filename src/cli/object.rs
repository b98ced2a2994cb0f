//! The result of a command that prints one object: for programs, and for people.

use num_bigint::BigInt;
use serde::{Serialize, Serializer};
use serde_json::value::{RawValue, to_raw_value};

use super::{
    Outcome,
    output::{Format, print},
};
use crate::text::{Text, ToText, latex};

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

    pub fn line(&mut self, name: impl ToText, text: impl ToText) {
        let written = |text: Text| match self.format {
            Format::Latex => latex::line(&text, latex::Setting::Table),
            _ => text.ungrouped(),
        };
        self.lines.push([name.to_text(), text.to_text()].map(written));
    }

    /// Some values to a line, of which only the first has the name.
    pub fn list(&mut self, name: &str, values: &[impl ToText], per_line: usize, between: &str) {
        for (k, values) in values.chunks(per_line).enumerate() {
            self.line(if k == 0 { name } else { "" }, Text::join(values, between));
        }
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
