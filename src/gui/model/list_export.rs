//! A list on its way to the clipboard or a file.

use std::{io, sync::Arc};

use crate::{
    math::Progress,
    notation::{
        stream::{Listing, RowSpan},
        table::TableFormat,
    },
};

type Writer = dyn Fn(TableFormat, RowSpan, &Progress, &mut crate::notation::stream::Out) -> io::Result<()>
    + Send
    + Sync;

/// A list on screen, in a form that another thread can write.
#[derive(Clone)]
pub struct ListExport {
    pub file_stem: String,
    /// `None` if only a scan could tell.
    pub length: Option<u64>,
    /// Where a part starts, if the list is too long to take whole.
    pub selected: u64,
    pub has_long_numbers: bool,
    pub write: Arc<Writer>,
}

impl ListExport {
    pub fn new<T: Send + Sync + 'static>(
        file_stem: String,
        length: Option<u64>,
        selected: u64,
        source: T,
        listing: impl Fn(&T) -> Listing + Send + Sync + 'static,
    ) -> Self {
        let has_long_numbers = listing(&source).has_long_numbers();
        let write: Arc<Writer> = Arc::new(move |format, span, progress, out| {
            listing(&source).write(format, span, progress, out)
        });
        Self { file_stem, length, selected, has_long_numbers, write }
    }

    /// The same list, but saved as another one is.
    pub fn saved_as(self, other: Self) -> Self {
        let copy = self.write;
        let write: Arc<Writer> = Arc::new(move |format, span, progress, out| {
            (if format == TableFormat::Csv { &other.write } else { &copy })(
                format, span, progress, out,
            )
        });
        Self { write, ..self }
    }

    /// All rows if there are at most `most`, and else that many from the selected one.
    pub fn part(&self, most: u64) -> RowSpan {
        match self.length {
            Some(length) if length <= most => RowSpan { skip: 0, limit: Some(length) },
            _ => RowSpan { skip: self.selected, limit: Some(most) },
        }
    }
}
