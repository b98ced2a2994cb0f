//! One row of a table in each output format.

use super::{dialect::Dialect, phrases};
use crate::math::{Matrix, gaussian::BigGaussian};

/// How a table is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableFormat {
    Csv,
    Json,
    /// Two numbers a line, as the OEIS wants them.
    Bfile,
    /// Aligned columns for [`Dialect::Plain`], a `tabular` for LaTeX, and else a list of lists.
    In(Dialect),
}

/// A column: its name, and the width that it is aligned to.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub name: &'static str,
    pub width: usize,
}

impl Column {
    /// A column of numbers up to `largest`.
    pub fn up_to(name: &'static str, largest: u64) -> Self {
        Self { name, width: name.len().max(largest.max(1).ilog10() as usize + 1) }
    }
}

/// One value of a row.
#[derive(Clone, Debug)]
pub enum Cell {
    Number(u64),
    /// The digits of an integer of any size.
    Digits(String),
    /// Letters only, so it needs no escaping.
    Word(&'static str),
    Gaussian(BigGaussian),
    Matrix(Matrix),
    Missing,
}

/// Writes the parts of one table.
#[derive(Clone, Debug)]
pub struct Table {
    pub format: TableFormat,
    pub columns: Vec<Column>,
}

impl Table {
    /// An orbit table sets its last column apart, and adds it up.
    pub fn has_total(&self) -> bool {
        let for_people = matches!(self.format, TableFormat::In(Dialect::Plain | Dialect::Latex));
        for_people && self.columns.last().is_some_and(|column| column.name == "size")
    }

    pub fn head(&self) -> String {
        let names = |write: &dyn Fn(&Column) -> String, gap: &str| {
            self.columns.iter().map(write).collect::<Vec<_>>().join(gap)
        };
        match self.format {
            TableFormat::Csv => names(&|column| column.name.to_owned(), ",") + "\n",
            TableFormat::Bfile => String::new(),
            TableFormat::Json | TableFormat::In(Dialect::Pari | Dialect::Sage) => "[".to_owned(),
            TableFormat::In(Dialect::Mathematica) => "{".to_owned(),
            TableFormat::In(Dialect::Plain) => {
                names(&|column| format!("{:>1$}", column.name, column.width), "  ") + "\n"
            }
            TableFormat::In(Dialect::Latex) => {
                let heading = |column: &Column| match column.name {
                    "size" => "$\\sharp(\\mathcal{O})$".to_owned(),
                    name if name.len() == 1 => format!("${name}$"),
                    name => name.replace('_', "\\_"),
                };
                let shape = if self.has_total() {
                    "cccc|c".to_owned()
                } else {
                    "r".repeat(self.columns.len())
                };
                format!("\\begin{{tabular}}{{{shape}}}\n{} \\\\\n\\hline\n", names(&heading, " & "))
            }
        }
    }

    /// `total` is the sum of the last column, used if the table [has one](Self::has_total).
    pub fn foot(&self, total: u64) -> String {
        match self.format {
            TableFormat::Json => "\n]\n".to_owned(),
            TableFormat::In(Dialect::Pari | Dialect::Sage) => "]\n".to_owned(),
            TableFormat::In(Dialect::Mathematica) => "}\n".to_owned(),
            TableFormat::In(Dialect::Latex) if self.has_total() => {
                format!("\\hline\n & & & & {total}\n\\end{{tabular}}\n")
            }
            TableFormat::In(Dialect::Latex) => "\\end{tabular}\n".to_owned(),
            TableFormat::In(Dialect::Plain) if self.has_total() => {
                let width = self.columns.iter().map(|column| column.width + 2).sum::<usize>() - 2;
                format!("{:>width$}\n", format!("total {total}"))
            }
            _ => String::new(),
        }
    }

    /// What parts the cells, in a format that has nothing else on a line.
    pub const fn separator(&self) -> Option<u8> {
        match self.format {
            TableFormat::Csv => Some(b','),
            TableFormat::Bfile => Some(b' '),
            _ => None,
        }
    }

    /// Appends a row.
    pub fn row(&self, out: &mut Vec<u8>, first: bool, cells: &[Cell]) {
        let Some(separator) = self.separator() else {
            return self.decorated_row(out, first, cells);
        };
        // Room for a row of numbers is made once, rather than for each.
        let mut end = out.len();
        let room = 24 * cells.len();
        out.resize(end + room, 0);
        for cell in cells {
            let other;
            let text = match cell {
                Cell::Number(value) => {
                    end += super::digits::write(&mut out[end..], *value, separator);
                    continue;
                }
                Cell::Word(word) => word,
                Cell::Missing => "",
                _ => {
                    other = self.cell(cell);
                    other.as_str()
                }
            };
            if text.len() >= 24 {
                out.resize(out.len() + text.len(), 0);
            }
            out[end..end + text.len()].copy_from_slice(text.as_bytes());
            end += text.len() + 1;
            out[end - 1] = separator;
        }
        out.truncate(end);
        out[end - 1] = b'\n';
    }

    /// What each row but the first begins with.
    pub const fn between_rows(&self) -> &'static str {
        match self.format {
            TableFormat::Json => ",",
            TableFormat::In(Dialect::Pari | Dialect::Sage | Dialect::Mathematica) => ", ",
            _ => "",
        }
    }

    fn decorated_row(&self, out: &mut Vec<u8>, first: bool, cells: &[Cell]) {
        let [open, gap, close] = match self.format {
            TableFormat::Json => ["\n{", ",", "}"],
            TableFormat::In(Dialect::Latex) => ["", " & ", " \\\\\n"],
            TableFormat::In(Dialect::Pari | Dialect::Sage) => ["[", ", ", "]"],
            TableFormat::In(Dialect::Mathematica) => ["{", ", ", "}"],
            _ => ["", "  ", "\n"],
        };
        let mut put = |text: &str| out.extend_from_slice(text.as_bytes());
        put(if first { "" } else { self.between_rows() });
        put(open);
        for (i, (cell, column)) in cells.iter().zip(&self.columns).enumerate() {
            let text = self.cell(cell);
            put(if i == 0 { "" } else { gap });
            match self.format {
                TableFormat::Json => ["\"", column.name, "\":"].into_iter().for_each(&mut put),
                TableFormat::In(Dialect::Plain) => {
                    (text.len()..column.width).for_each(|_| put(" "));
                }
                _ => {}
            }
            put(&text);
        }
        put(close);
    }

    fn cell(&self, cell: &Cell) -> String {
        use Dialect::{Latex, Mathematica, Pari, Sage};
        use TableFormat::{In, Json};
        match (cell, self.format) {
            (Cell::Number(value), _) => value.to_string(),
            (Cell::Digits(digits), _) => digits.clone(),
            (Cell::Word(word), Json | In(Pari | Sage | Mathematica)) => format!("\"{word}\""),
            (Cell::Word(word), _) => (*word).to_owned(),
            (Cell::Gaussian(z), Json) => format!("\"{}\"", phrases::plain_gaussian(z)),
            (Cell::Gaussian(z), In(Latex)) => format!("${}$", phrases::plain_gaussian(z)),
            (Cell::Gaussian(z), In(Pari | Sage | Mathematica)) => format!("{}{:+}*I", z.re, z.im),
            (Cell::Gaussian(z), _) => phrases::plain_gaussian(z),
            (Cell::Matrix(matrix), Json) => format!("{:?}", matrix.entries()).replace(' ', ""),
            (Cell::Matrix(matrix), In(Latex)) => format!("${}$", Latex.matrix(*matrix)),
            (Cell::Matrix(matrix), In(dialect)) => dialect.matrix(*matrix),
            // With no comma, it needs no quotation marks.
            (Cell::Matrix(matrix), _) => matrix.to_string(),
            (Cell::Missing, Json) => "null".to_owned(),
            (Cell::Missing, In(Pari)) => "[]".to_owned(),
            (Cell::Missing, In(Sage | Mathematica)) => "None".to_owned(),
            (Cell::Missing, _) => String::new(),
        }
    }
}
