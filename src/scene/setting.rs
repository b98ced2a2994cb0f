//! Setting a text in a font: its faces, its size, and the entries and brackets of its matrices.

use std::borrow::Cow;

use super::{
    Align, Font, Item, Label, Pen, Point, Rect, Serifs, Size, Vec2,
    font::{BASELINE, Face, Glyph},
};
use crate::text::{Kind, Level, Run, Style, Text, ToText};

/// In ems: the height of a line, from one row of a matrix to the next, between its columns, from a
/// bracket to an entry, and beside a bracket.
const LINE: f64 = 1.16;
const ROW_PITCH: f64 = 1.2;
const COLUMN_GAP: f64 = 0.75;
const INSET: f64 = 0.38;
const BEARING: f64 = 0.1;
/// The size of raised and lowered letters that the font has no glyphs for.
const SCRIPT: f64 = 0.7;

/// Letters in one face, size and colour.
pub struct Span<'a> {
    pub letters: Cow<'a, str>,
    pub font: Font,
    pub is_italic: bool,
    /// Its level is the baseline unless the letters must be moved.
    pub style: Style,
    /// Set for a matrix, which takes the place of the letters.
    pub matrix: Option<&'a [[Text; 2]; 2]>,
}

impl Span<'_> {
    pub fn face(&self) -> Face {
        self.font.face(self.is_italic)
    }

    pub fn glyphs(&self) -> impl Iterator<Item = (char, Glyph)> {
        self.letters.chars().map(|c| (c, self.font.glyph(c, self.is_italic)))
    }

    pub fn width(&self) -> f64 {
        if let Some(entries) = self.matrix {
            let gaps = (COLUMN_GAP + 2.0 * (INSET + BEARING)) * self.font.size;
            return self.font.column_widths(entries).iter().sum::<f64>() + gaps;
        }
        self.glyphs().map(|(_, glyph)| glyph.width(self.font.size)).sum()
    }

    /// How far its baseline lies below that of its line.
    pub fn drop(&self) -> f64 {
        match self.style.level {
            Level::Baseline => 0.0,
            Level::Raised => -0.5 * self.font.size,
            Level::Lowered => 0.25 * self.font.size,
        }
    }
}

impl Font {
    /// Run number `k` of a text. A number belongs to a formula if a sign or a variable is next to it.
    pub(super) fn span(self, text: &Text, k: usize) -> Span<'_> {
        let run = &text.runs()[k];
        let beside = &text.runs()[k.saturating_sub(1)..text.runs().len().min(k + 2)];
        let is_formula = |run: &Run| {
            !matches!(run.kind, Kind::Prose | Kind::Number) || run.style.level != Level::Baseline
        };
        let is_mathematics = self.serifs == Serifs::Formulas
            && run.kind != Kind::Prose
            && beside.iter().any(is_formula);
        let scale = if run.style.level == Level::Baseline { 1.0 } else { SCRIPT };
        Span {
            letters: Cow::Borrowed(&run.letters),
            font: Self {
                size: scale * self.size,
                bold: self.bold || run.style.is_bold,
                serifs: if is_mathematics { Serifs::All } else { self.serifs },
                ..self
            },
            is_italic: run.kind == Kind::Variable,
            style: run.style,
            matrix: if let Kind::Matrix(entries) = &run.kind { Some(entries) } else { None },
        }
    }

    pub fn spans(self, text: &Text) -> Vec<Span<'_>> {
        let mut spans = Vec::with_capacity(text.runs().len());
        let mut first = 0;
        for runs in text.levels() {
            // Raised digits that the font has keep a text at one size.
            let is_script = runs[0].style.level != Level::Baseline;
            match is_script.then(|| Run::in_unicode(runs)).flatten() {
                Some(letters) => {
                    let span = self.span(text, first);
                    let style = Style { level: Level::Baseline, ..span.style };
                    let font = Self { size: self.size, ..span.font };
                    spans.push(Span { letters: letters.into(), font, style, ..span });
                }
                None => spans.extend((first..first + runs.len()).map(|k| self.span(text, k))),
            }
            first += runs.len();
        }
        spans
    }

    fn column_widths(self, entries: &[[Text; 2]; 2]) -> [f64; 2] {
        let width = |entry: &Text| self.with_serifs(Serifs::All).measure(entry).width;
        [0, 1].map(|j| width(&entries[0][j]).max(width(&entries[1][j])))
    }

    pub fn matrix_height(self) -> f64 {
        2.0 * ROW_PITCH * self.size
    }

    pub fn measure(self, text: &Text) -> Size {
        let height = if text.has_matrix() { self.matrix_height() } else { LINE * self.size };
        Size::new(self.spans(text).iter().map(Span::width).sum(), height)
    }

    pub fn width(self, text: impl ToText) -> f64 {
        self.measure(&text.to_text()).width
    }
}

/// The two square brackets of a rectangle, whose ends turn in by `reach`.
pub fn brackets(rect: Rect, reach: f64, pen: Pen) -> [Item; 2] {
    [(rect.x0, reach), (rect.x1, -reach)].map(|(x, inwards)| {
        let corners = [(x + inwards, rect.y0), (x, rect.y0), (x, rect.y1), (x + inwards, rect.y1)];
        Item::Line { points: corners.map(Point::from).to_vec(), pen }
    })
}

impl Label {
    pub fn bounds(&self) -> Rect {
        let size = self.font.measure(&self.text);
        let corner = self.at - Vec2::new(size.width * self.align.share(), size.height / 2.0);
        Rect::from_origin_size(corner, size)
    }

    pub fn baseline(&self) -> f64 {
        self.at.y + BASELINE * self.font.size
    }

    /// Each span, with the start of its baseline.
    pub fn spans(&self) -> impl Iterator<Item = (Point, Span<'_>)> {
        let mut x = self.bounds().x0;
        self.font.spans(&self.text).into_iter().map(move |span| {
            let start = Point::new(x, self.baseline() + span.drop());
            x += span.width();
            (start, span)
        })
    }

    /// The same picture as lines and as labels with no matrix.
    pub fn taken_apart(&self) -> Vec<Item> {
        let mut items = Vec::new();
        let mut x = self.bounds().x0;
        let em = self.font.size;
        let is_matrix = |run: &Run| matches!(run.kind, Kind::Matrix(_));
        for runs in self.text.runs().chunk_by(|one, other| !is_matrix(one) && !is_matrix(other)) {
            let text = Text::join(runs, "");
            let left = x;
            let width = self.font.measure(&text).width;
            x += width;
            let Kind::Matrix(entries) = &runs[0].kind else {
                let at = Point::new(left, self.at.y);
                items.push(Item::Text(Self { at, align: Align::Left, text, ..*self }));
                continue;
            };
            let size = Size::new(width - 2.0 * BEARING * em, self.font.matrix_height());
            let rect = Rect::from_center_size(Point::new(left + width / 2.0, self.at.y), size);
            let [first, second] =
                self.font.column_widths(entries).map(|width| width / 2.0 + INSET * em);
            let role = runs[0].style.role.unwrap_or(self.role);
            for (row, side) in entries.iter().zip([-0.5, 0.5]) {
                for (entry, x) in row.iter().zip([rect.x0 + first, rect.x1 - second]) {
                    let at = Point::new(x, self.at.y + side * ROW_PITCH * em);
                    let text = entry.clone();
                    let font = self.font.with_serifs(Serifs::All);
                    items.push(Item::Text(Self { at, align: Align::Centre, text, font, role }));
                }
            }
            items.extend(brackets(rect, 0.25 * em, Pen::solid(role, 0.55 + em / 36.0)));
        }
        items
    }
}
