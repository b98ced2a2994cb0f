//! A matrix by itself, fitted to a width.

use super::style::SMALL;
use crate::{
    scene::{Align, Fitted, Font, Point, Role, Scene, Size},
    text::{Text, ToText},
};

pub struct SetMatrix {
    text: Text,
    font: Font,
    role: Role,
}

impl SetMatrix {
    /// At most `width` wide if that can be done: first in a smaller font, then with fewer digits.
    pub fn new(matrix: impl ToText, font: Font, width: f64) -> Self {
        let text = matrix.to_text();
        let least = Font { size: SMALL.size, ..font };
        let (text, font) = font
            .fit(&text, width, least)
            .map_or((text.elided(3), least), |Fitted { text, font, .. }| (text, font));
        Self { text, font, role: Role::Ink }
    }

    pub const fn in_role(mut self, role: Role) -> Self {
        self.role = role;
        self
    }

    pub fn size(&self) -> Size {
        self.font.measure(&self.text)
    }

    pub fn draw(&self, scene: &mut Scene, centre: Point) {
        scene.text(centre, Align::Centre, &self.text, self.font, self.role);
    }
}
