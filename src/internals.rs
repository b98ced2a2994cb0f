#[cfg(feature = "gui")]
pub use crate::gui::App;

use std::io::Cursor;

use crate::{
    export::png::spec_in,
    figures::{AnyFigure, Figure},
    frontend::{link, spec::Spec},
    math::Progress,
    notation::condition,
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
        AnyFigure::Fraction(fraction) => !fraction.is_quick(),
        AnyFigure::Gallery(gallery) => !gallery.is_quick(),
        AnyFigure::Star(star) => star.lattice.index().get() > 2000,
        AnyFigure::Shapes(shapes) => shapes.n.get() > 2000,
        _ => false,
    };
    let drawing = (!is_slow).then(|| figure.ready(&Progress::default()))?.ok()?;
    Some(drawing.scene(Size::new(620.0, 500.0).into()).items.len())
}

/// Reads a link, and checks that what it opens has a link that opens the same.
///
/// # Panics
/// If it does not.
pub fn reopen_link(text: &str) {
    let Ok(opened) = link::read(text) else { return };
    if let Ok(written) = link::write(&opened.figure) {
        let again = link::read(&written).expect("a written link is read").figure;
        assert_eq!(link::write(&again).ok(), Some(written));
    }
}

/// Reads conditions, and checks that they are written in a way that is read as the same.
///
/// # Panics
/// If they are not.
pub fn reread_conditions(text: &str) {
    let _ =
        (condition::parse_column(text), condition::parse_part(text).map(|part| part.of(u64::MAX)));
    let Ok(reading) = condition::read_conditions(text) else { return };
    let again = condition::read_conditions(&condition::written(&reading.value));
    assert_eq!(again.expect("written conditions are read").value, reading.value);
}
