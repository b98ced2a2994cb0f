//! Lines of text that fit their room.

use super::style::{HEADING_AT, LABEL, SUBHEADING_AT};
use crate::{
    scene::{Align, Fitted, Font, Point, Rect, Role, Scene},
    text::{Text, ToText},
};

/// One line of text in a slot, fitted to its width.
pub fn line(
    scene: &mut Scene,
    slot: Rect,
    align: Align,
    text: impl ToText,
    font: Font,
    role: Role,
) {
    let (text, least) = (text.to_text(), font.smaller(Font::LEAST_SIZE));
    let Fitted { text, font, .. } = font
        .fit(&text, slot.width(), least)
        .unwrap_or_else(|| least.fit_or_cut(&text, 0.8 * slot.width()));
    let x = slot.x0 + slot.width() * align.share();
    scene.text(
        Point::new(x, slot.center().y),
        align,
        text,
        Font { size: font.size.max(least.size), ..font },
        role,
    );
}

/// The first of some wordings that fits a width in its smallest letters; or else the last.
pub fn first_fitting(wordings: &[Text], font: Font, width: f64) -> &Text {
    let least = font.smaller(Font::LEAST_SIZE);
    wordings.iter().find(|text| least.width(text) <= width).unwrap_or(&wordings[wordings.len() - 1])
}

/// Some lines from the top of `room` down. Returns the height that they took.
pub fn block(
    scene: &mut Scene,
    room: Rect,
    align: Align,
    text: impl ToText,
    font: Font,
    role: Role,
) -> f64 {
    let (lines, pitch) = (font.wrap(&text.to_text(), room.width()), 1.35 * font.size);
    for (k, text) in lines.iter().enumerate() {
        line(scene, slot(room, (k as f64 + 0.5) * pitch), align, text, font, role);
    }
    lines.len() as f64 * pitch
}

/// A slot across `rect`, centred `down` pixels below its top.
pub fn slot(rect: Rect, down: f64) -> Rect {
    Rect { y0: rect.y0 + down, y1: rect.y0 + down, ..rect }
}

/// Over a narrow plot, a heading also takes the room of the tick labels.
pub fn under_heading(plot: Rect) -> Rect {
    if plot.width() < 380.0 {
        Rect { x0: plot.x0.min(10.0), x1: plot.x1 + 10.0, ..plot }
    } else {
        plot
    }
}

/// The heading over a plot.
pub fn heading(scene: &mut Scene, plot: Rect, text: impl ToText, font: Font) {
    let plot = under_heading(plot);
    line(scene, slot(Rect { y0: 0.0, ..plot }, HEADING_AT), Align::Left, text, font, Role::Ink);
}

/// A quieter line under the heading, if there is room for it.
pub fn subheading(scene: &mut Scene, plot: Rect, text: impl ToText) {
    let plot = under_heading(plot);
    if super::style::SMALL.width(&text.to_text().elided(5)) > plot.width() {
        return;
    }
    line(
        scene,
        slot(Rect { y0: 0.0, ..plot }, SUBHEADING_AT),
        Align::Left,
        text,
        LABEL,
        Role::Muted,
    );
}
