use std::io::Cursor;

#[cfg(feature = "gui")]
pub use crate::gui::App;
use crate::{
    export::png::spec_in,
    figures::{AnyFigure, Spec},
    frontend::link::Link,
    math::Progress,
    scene::Size,
};

/// Reads a PNG, or else a bare spec, as a dropped file is read, and draws the figure.
/// Returns the number of items drawn.
pub fn draw_saved(bytes: &[u8]) -> Option<usize> {
    let json = spec_in(Cursor::new(bytes)).or_else(|_| String::from_utf8(bytes.to_vec())).ok()?;
    let figure = Spec::from_json(&json).ok()?.figure;
    // These searches are slow by right, and would only stall a fuzzer.
    let is_slow = match &figure {
        AnyFigure::Counts(counts) => counts.range.count() > 2000,
        AnyFigure::Gaussian(gaussian) => gaussian.max_norm > 100,
        AnyFigure::Fraction(fraction) => fraction.is_slow(),
        AnyFigure::Star(star) => star.lattice.index().get() > 2000,
        AnyFigure::Shapes(shapes) => shapes.n.get() > 2000,
        _ => false,
    };
    let drawing = (!is_slow).then(|| figure.ready(&Progress::default()))?.ok()?;
    Some(drawing.scene(Size::new(620.0, 500.0)).items.len())
}

/// Reads a link, and checks that what it opens has a link that opens the same.
///
/// # Panics
/// If it does not.
pub fn reopen_link(text: &str) {
    let Ok(opened) = Link::read(text) else { return };
    if let Ok(written) = opened.link.written() {
        let again = Link::read(&written).expect("a written link is read").link;
        assert_eq!(again.written().ok(), Some(written));
    }
}
