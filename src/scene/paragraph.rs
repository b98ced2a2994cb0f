//! Text in a scene that must keep to a width.

use super::{Align, Font, Missing, Point, Rect, Role, Scene};
use crate::text::{Text, ToText};

/// Between two lines, in ems.
const LEADING: f64 = 0.25;

/// A text in lines.
#[derive(Default)]
pub struct Paragraph {
    lines: Vec<Text>,
    font: Font,
    least_height: f64,
    is_shortened: bool,
}

impl Paragraph {
    /// A matrix that is wider than a line loses digits.
    pub fn new(text: &Text, font: Font, width: f64) -> Self {
        let mut short = Text::default();
        for run in text.runs() {
            let part = run.to_text();
            let fitted = part.has_matrix().then(|| font.fit(&part, width, font)).flatten();
            short.append(fitted.map_or(part, |fitted| fitted.text));
        }
        let lines = if text.is_empty() { Vec::new() } else { font.wrap(&short, width) };
        Self { lines, font, least_height: 0.0, is_shortened: short != *text }
    }

    /// In smaller letters if it is longer than one line.
    pub fn shrinking(text: &Text, font: Font, width: f64) -> Self {
        let least = font.smaller(Font::LEAST_SIZE);
        let whole = font.fit(text, width, least).filter(|fitted| !fitted.is_shortened);
        Self::new(text, whole.map_or(least, |fitted| fitted.font), width)
    }

    pub fn at_least(self, height: f64) -> Self {
        Self { least_height: height, ..self }
    }

    #[cfg(feature = "gui")]
    pub fn lines(&self) -> &[Text] {
        &self.lines
    }

    #[cfg(feature = "gui")]
    pub const fn is_shortened(&self) -> bool {
        self.is_shortened
    }

    fn pitch(&self, line: &Text) -> f64 {
        self.font.measure(line).height + LEADING * self.font.size
    }

    fn own_height(&self) -> f64 {
        self.lines.iter().map(|line| self.pitch(line)).sum()
    }

    pub fn height(&self) -> f64 {
        self.own_height().max(self.least_height)
    }

    /// `top` is on its top edge, at the side that `align` names.
    pub fn draw(&self, scene: &mut Scene, mut top: Point, align: Align, role: Role) {
        top.y += (self.height() - self.own_height()) / 2.0;
        for line in &self.lines {
            scene.text(
                Point::new(top.x, top.y + self.pitch(line) / 2.0),
                align,
                line,
                self.font,
                role,
            );
            top.y += self.pitch(line);
        }
        if self.is_shortened {
            scene.report_missing(Missing::Digits);
        }
    }
}

impl Scene {
    /// One line in the middle of a slot's height, fitted to its width.
    pub fn caption(&mut self, slot: Rect, align: Align, text: impl ToText, font: Font, role: Role) {
        let text = text.to_text();
        let font = self.font(font);
        let least = if text.has_matrix() {
            Font { size: Font::LEAST_SIZE, ..font }
        } else {
            font.smaller(Font::LEAST_SIZE)
        };
        let Some(fitted) = font.fit(&text, slot.width(), least) else {
            return self.report_missing(Missing::Label(text));
        };
        if fitted.is_shortened {
            self.report_missing(Missing::Digits);
        }
        let at = Point::new(slot.x0 + slot.width() * align.share(), slot.center().y);
        self.text(at, align, fitted.text, fitted.font, role);
    }
}

impl Font {
    /// The first of some wordings that fits a width in its smallest letters; or else the last.
    pub fn first_fitting<const N: usize>(self, wordings: [Text; N], width: f64) -> Text {
        let least = self.smaller(Self::LEAST_SIZE);
        let fits = |(k, text): &(usize, Text)| k + 1 == N || least.measure(text).width <= width;
        wordings.into_iter().enumerate().find(fits).map(|(_, text)| text).unwrap_or_default()
    }
}
