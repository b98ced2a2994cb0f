//! A list on its way to the clipboard or a file.

use crate::{gui::work::List, notation::stream::RowSpan};

#[derive(Clone)]
pub struct ListExport {
    pub list: List,
    pub file_stem: String,
    /// `None` if only a scan could tell.
    pub length: Option<u64>,
    /// Where a part starts, if the list is too long to take whole.
    pub selected: u64,
}

impl ListExport {
    pub const fn new(file_stem: String, length: Option<u64>, selected: u64, list: List) -> Self {
        Self { list, file_stem, length, selected }
    }

    /// All rows if there are at most `most`, and else that many from the selected one.
    pub fn part(&self, most: u64) -> RowSpan {
        match self.length {
            Some(length) if length <= most => RowSpan { skip: 0, limit: Some(length) },
            _ => RowSpan { skip: self.selected, limit: Some(most) },
        }
    }
}
