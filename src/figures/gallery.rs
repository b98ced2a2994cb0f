//! All lattices of one index, with a row for each divisor e: the proof as a picture.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{
    AnyFigure, Error, Figure,
    kit::{
        caption,
        matrix::SetMatrix,
        style::{HEADING, LANDSCAPE, RESULT, SMALL},
    },
    sail::{Framing, Layer, thumbnail},
};
use crate::{
    math::{DiagonalForm, Filter, Index, Kind, Progress, Sublattices, sublattices::Family},
    notation::{sentences, stream::RowSpan, text},
    scene::{Align, Axes, Font, Point, Rect, Role, Scene, Size},
};

/// The most thumbnails in one exported gallery.
pub const MAX_THUMBNAILS: u64 = 1000;
const GAP: f64 = 14.0;
/// The room under a thumbnail for its matrix.
const CAPTION: f64 = 38.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GalleryFigure {
    pub n: Index,
    /// Which lattices are shown, in diagonal order.
    pub skip: u64,
    pub limit: Option<u64>,
    pub framing: Framing,
}

/// The measures that all lines of a gallery share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GalleryLayout {
    n: Index,
    framing: Framing,
    /// The side of a thumbnail.
    side: f64,
    gutter: f64,
}

/// Thumbnails side by side: some members of one family.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub family: Family,
    pub offsets: Range<u64>,
    /// Whether the row's e and term stand beside it.
    pub headed: bool,
}

impl GalleryLayout {
    pub fn new(n: Index, framing: Framing, side: f64) -> Self {
        let framing = match (framing, n.get()) {
            (Framing::Auto, ..=30) => Framing::Whole,
            (Framing::Auto, _) => Framing::Centre,
            (chosen, _) => chosen,
        };
        let widest = if n.get() < 1000 {
            format!("● {n} + 1 − 10 = {n} good")
        } else {
            format!("● {} lattices", text::number(n))
        };
        // Longer numbers get larger thumbnails, so that their captions can stay whole.
        let side = side * (0.4 + 0.095 * f64::from(n.get().ilog10())).max(1.0);
        Self { n, framing, side, gutter: (SMALL.width(&widest) + 14.0).clamp(110.0, 230.0) }
    }

    pub const fn framing(&self) -> Framing {
        self.framing
    }

    pub fn line_height(&self) -> f64 {
        self.side + 6.0 + CAPTION
    }

    /// How many thumbnails fit in a width: at least one.
    pub fn columns(&self, width: f64) -> u64 {
        (((width - self.gutter) / (self.side + GAP)) as u64).max(1)
    }

    fn width(&self, columns: u64) -> f64 {
        self.gutter + columns as f64 * (self.side + GAP)
    }

    /// The room of one thumbnail and its caption in a line.
    pub fn cell(&self, column: u64) -> Rect {
        Rect::at(
            Point::new(self.width(column), 1.0),
            Size::new(self.side + GAP, self.line_height() - 3.0),
        )
    }

    /// How far the axes of every thumbnail go.
    fn reach(&self) -> u64 {
        let n = self.n.get();
        if self.framing == Framing::Centre { (3 * n.isqrt()).min(n) } else { n }
    }

    /// What scale the thumbnails share.
    pub fn scale_note(&self) -> String {
        let axes = if self.framing == Framing::Log { " on log axes" } else { "" };
        let is_cut = self.framing == Framing::Centre && self.reach() < self.n.get() / 2;
        let arrows = if is_cut { ", or as far as its diagonal point" } else { "" };
        format!("Each shows 0 to {}{axes}{arrows}", text::round_number(self.reach()))
    }

    pub fn draw(&self, line: &Line) -> Scene {
        let columns = line.offsets.end - line.offsets.start;
        let mut scene = Scene::new(Size::new(self.width(columns), self.line_height()));
        if line.headed {
            self.heading(&mut scene, line.family);
        }
        for (column, t) in (0..).zip(line.offsets.clone()) {
            self.member(&mut scene, self.cell(column), line.family.member(t));
        }
        scene
    }

    fn heading(&self, scene: &mut Scene, family: Family) {
        let rect = Rect { left: 0.0, top: 0.0, right: self.gutter - 6.0, bottom: self.side };
        let mut put = |down: f64, text: &str, font: Font, role: Role| {
            caption::line(scene, caption::slot(rect, down), Align::Left, text, font, role);
        };
        put(12.0, &format!("e = {}", text::number(family.e)), HEADING, Role::Ink);
        put(30.0, &text::counted(family.e, "lattice", "lattices"), SMALL, Role::Muted);
        let (term, good) = (
            format!("● {} good", sentences::term(family)),
            format!("● {} good", text::number(family.good())),
        );
        put(
            46.0,
            if family.good() > 0 && SMALL.width(&term) <= rect.width() { &term } else { &good },
            SMALL,
            Role::Good,
        );
        put(62.0, &format!("◆ {} bad", text::number(family.e - family.good())), SMALL, Role::Bad);
    }

    fn member(&self, scene: &mut Scene, cell: Rect, form: DiagonalForm) {
        let axes = if self.framing == Framing::Log { Axes::Log } else { Axes::Linear };
        // Dense dots would only grey a small picture.
        let dotted = self.reach() <= 20 || self.framing == Framing::Centre;
        let shows = |layer: Layer| match layer {
            Layer::Grid | Layer::Labels => false,
            Layer::Lattice => dotted,
            _ => true,
        };
        let kind = form.kind();
        // At the common scale, a far diagonal point would leave an empty box.
        let reach = if kind.is_good() || form.e() < self.reach() {
            self.reach() as f64
        } else {
            1.6 * form.e() as f64
        };
        let picture = thumbnail(form.lattice(), self.side, axes, reach, &shows);
        scene.insert(Point::new(cell.left + GAP / 2.0, cell.top + 4.0), picture);

        let under = Rect { top: cell.top + self.side + 5.0, ..cell.inset(2.0, 0.0, 2.0, 0.0) };
        match kind {
            Kind::Good(reduced) => SetMatrix::new(reduced.matrix(), SMALL, under.width())
                .draw(scene, Point::new(under.centre().x, under.top + 16.0)),
            Kind::Bad(basis) => {
                for (down, words) in
                    [(8.0, "bad at".to_owned()), (23.0, text::point(basis.diagonal_point()))]
                {
                    caption::line(
                        scene,
                        caption::slot(under, down),
                        Align::Centre,
                        &words,
                        SMALL,
                        Role::Bad,
                    );
                }
            }
        }
    }
}

/// The lattices in a gallery.
pub struct Shown {
    all: Sublattices,
    rows: Range<u64>,
}

impl GalleryFigure {
    /// The rows of the diagonal order that it shows.
    pub fn rows(&self, all: &Sublattices) -> Result<Range<u64>, Error> {
        let total = all.count(Filter::All);
        let rows = RowSpan { skip: self.skip, limit: self.limit }.of(total);
        match rows.end - rows.start {
            0 => Err(Error::EmptyGallery(total)),
            1..=MAX_THUMBNAILS => Ok(rows),
            count => Err(Error::GalleryTooLarge(count)),
        }
    }
}

impl Figure for GalleryFigure {
    type Computed = Shown;

    fn check(&self) -> Result<(), Error> {
        self.rows(&Sublattices::new(self.n)).map(drop)
    }

    fn compute(&self, _: &Progress) -> Result<Shown, Error> {
        let all = Sublattices::new(self.n);
        Ok(Shown { rows: self.rows(&all)?, all })
    }

    /// The gallery, in as many columns as suit the shape of `size`. The scene has that shape, but
    /// is as large as the thumbnails need.
    fn scene(&self, Shown { all, rows }: &Shown, size: Size) -> Scene {
        const MARGIN: f64 = 16.0;
        const FOOT: f64 = 52.0;
        let layout = GalleryLayout::new(self.n, self.framing, 104.0);
        let forms =
            all.diagonal_from(Filter::All, rows.start).take((rows.end - rows.start) as usize);
        let forms: Vec<DiagonalForm> = forms.collect();
        let families: Vec<&[DiagonalForm]> =
            forms.chunk_by(|one, other| one.e() == other.e()).collect();
        let needed = |columns: usize| {
            let lines: usize = families.iter().map(|family| family.len().div_ceil(columns)).sum();
            let width = layout.width(columns as u64).max(420.0);
            Size::new(
                width + 2.0 * MARGIN,
                lines as f64 * layout.line_height() + FOOT + 2.0 * MARGIN,
            )
        };
        let growth = |columns: usize| {
            (needed(columns).width / size.width).max(needed(columns).height / size.height)
        };
        let longest = families.iter().map(|family| family.len()).max().unwrap_or(1);
        let best =
            (1..=longest).rev().min_by(|&a, &b| growth(a).total_cmp(&growth(b))).unwrap_or(1);
        // Unbroken rows are worth somewhat smaller thumbnails.
        let columns = if growth(longest) < 1.25 * growth(best) { longest } else { best };

        let mut scene =
            Scene::new(Size::new(size.width * growth(columns), size.height * growth(columns)));
        let mut corner = Point::new(
            MARGIN + (scene.size.width - needed(columns).width) / 2.0,
            MARGIN + (scene.size.height - needed(columns).height) / 2.0,
        );
        for (k, members) in families.iter().flat_map(|family| family.chunks(columns).enumerate()) {
            let (family, first) = (all.family(all.rank(members[0].e())), members[0].t());
            let line =
                Line { family, offsets: first..first + members.len() as u64, headed: k == 0 };
            scene.insert(corner, layout.draw(&line));
            corner.y += layout.line_height();
        }
        let foot = Rect::at(corner, Size::new(needed(columns).width - 2.0 * MARGIN, FOOT));
        let total = format!("n = {}: {}", text::number(self.n), sentences::theorem(all, 6));
        caption::line(
            &mut scene,
            caption::slot(foot, 16.0),
            Align::Left,
            &total,
            RESULT,
            Role::Good,
        );
        let mut note = layout.scale_note();
        if forms.len() as u64 != all.count(Filter::All) {
            let [first, last, total] =
                [rows.start + 1, rows.end, all.count(Filter::All)].map(text::number);
            note = format!("Lattices {first} to {last} of {total}. {note}");
        }
        caption::line(
            &mut scene,
            caption::slot(foot, 40.0),
            Align::Left,
            &note,
            SMALL,
            Role::Muted,
        );
        scene
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("gallery n{}", self.n)
    }

    fn into_any(self) -> AnyFigure {
        AnyFigure::Gallery(self)
    }
}
