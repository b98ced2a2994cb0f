//! The numbered objects of a PDF.

use pdf_writer::{Filter, Pdf, Ref};

pub struct File {
    pub pdf: Pdf,
    next: Ref,
}

pub fn deflated(bytes: &[u8]) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec_zlib(bytes, 6)
}

/// What a page calls an object among its resources.
pub fn name_of(id: Ref) -> String {
    format!("r{}", id.get())
}

impl File {
    pub fn new() -> Self {
        let mut pdf = Pdf::new();
        // pdfLaTeX writes version 1.5, and warns of any later one that it includes.
        pdf.set_version(1, 5);
        Self { pdf, next: Ref::new(1) }
    }

    /// The number of an object that is yet to be written.
    pub fn reserve(&mut self) -> Ref {
        self.next.bump()
    }

    pub fn stream(&mut self, bytes: &[u8]) -> Ref {
        let id = self.reserve();
        self.pdf.stream(id, &deflated(bytes)).filter(Filter::FlateDecode);
        id
    }
}
