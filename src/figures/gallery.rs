//! All lattices of one index, with a row for each divisor e: the proof as a picture.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{
    Error, Figure,
    kit::style::{HEADING, LANDSCAPE, SMALL},
    sail::{Framing, Layer, sketch},
};
use crate::{
    figures::kit::sheet::{Body, Sheet},
    math::{DiagonalForm, Filter, Index, Kind, Progress, Sublattices, sublattices::DivisorClass},
    notation::{phrases, sentences, stream::RowSpan},
    scene::{Align, Axes, Font, Point, Rect, RectExt, Role, Scene, Size},
    text::{Text, ToText, text},
};

/// The most thumbnails in one exported gallery.
pub const MAX_THUMBNAILS: u64 = 1000;
pub const GAP: f64 = 14.0;
/// The margins of a sheet, on both sides together.
const MARGINS: f64 = 20.0;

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
    /// On a small page, rows have brief headings and thumbnails no captions.
    is_brief: bool,
    /// On screen, long numbers are left to the pointer.
    has_captions: bool,
}

/// Thumbnails side by side: some members of one class.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub class: DivisorClass,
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
            text!("● {n} + 1 − 10 = {n} [good]", n)
        } else {
            text!("● {} [lattice]s", n)
        };
        // Longer numbers get larger thumbnails, so that their captions can stay whole.
        let side = side * (0.4 + 0.095 * f64::from(n.get().ilog10())).max(1.0);
        Self {
            n,
            framing,
            side,
            is_brief: false,
            has_captions: true,
            gutter: (SMALL.width(&widest) + 8.0).max(100.0),
        }
    }

    /// With short numbers, and thumbnails as large as so many columns allow in a width.
    pub fn filling(n: Index, framing: Framing, width: f64, columns: u64) -> Self {
        let layout = Self { has_captions: n.get() < 10_000, ..Self::new(n, framing, 0.0) };
        let gutter = layout.gutter.min(0.3 * width).min(170.0);
        let side = ((width - gutter) / columns as f64 - GAP).floor().max(8.0);
        Self { side, gutter, ..layout }
    }

    pub const fn side(&self) -> f64 {
        self.side
    }

    fn brief(n: Index, framing: Framing, side: f64) -> Self {
        let gutter = SMALL.width(text!("{} [good]", n)) + 8.0;
        Self { side, gutter, is_brief: true, ..Self::new(n, framing, side) }
    }

    const fn gap(&self) -> f64 {
        if self.is_brief { 4.0 } else { GAP }
    }

    pub const fn framing(&self) -> Framing {
        self.framing
    }

    pub fn line_height(&self) -> f64 {
        match (self.is_brief, self.has_captions) {
            (true, _) => self.side + 6.0,
            (false, false) => (self.side + GAP).max(72.0),
            (false, true) => self.side + 8.0 + CAPTION,
        }
    }

    /// How many thumbnails fit in a width: at least one.
    pub fn columns(&self, width: f64) -> u64 {
        (((width - self.gutter) / (self.side + self.gap())) as u64).max(1)
    }

    fn width(&self, columns: u64) -> f64 {
        self.gutter + columns as f64 * (self.side + self.gap())
    }

    /// The room of one thumbnail and its caption in a line.
    pub fn cell(&self, column: u64) -> Rect {
        Rect::from_origin_size(
            Point::new(self.width(column), 1.0),
            Size::new(self.side + self.gap(), self.line_height() - 3.0),
        )
    }

    /// How far the axes of every thumbnail go.
    fn reach(&self) -> u64 {
        let n = self.n.get();
        if self.framing == Framing::Centre { (3 * n.isqrt()).min(n) } else { n }
    }

    /// What scale the thumbnails share.
    pub fn scale_note(&self) -> Text {
        let axes = if self.framing == Framing::Log { " on log axes" } else { "" };
        let is_cut = self.framing == Framing::Centre && self.reach() < self.n.get() / 2;
        let arrows = if is_cut { ", or as far as its diagonal point" } else { "" };
        text!(
            "Axes go from 0 to {}{axes}{arrows}",
            phrases::round_number(self.reach()),
            axes,
            arrows
        )
    }

    pub fn draw(&self, line: &Line) -> Scene {
        let columns = line.offsets.end - line.offsets.start;
        let mut scene = Scene::new(Size::new(self.width(columns), self.line_height()));
        if self.is_brief {
            scene.lacks("the captions of the thumbnails");
        }
        if line.headed {
            self.heading(&mut scene, line.class);
        }
        for (column, t) in (0..).zip(line.offsets.clone()) {
            self.member(&mut scene, self.cell(column), line.class.member(t));
        }
        scene
    }

    fn heading(&self, scene: &mut Scene, class: DivisorClass) {
        let rect = Rect { x0: 0.0, y0: 0.0, x1: self.gutter - 6.0, y1: self.side };
        let mut put = |down: f64, text: Text, font: Font, role: Role| {
            scene.caption(
                rect.slot(down),
                Align::Left,
                if self.has_captions { text } else { text.brief_from(7) },
                font,
                role,
            );
        };
        if self.is_brief {
            put(10.0, text!("$e = {}$", class.e), SMALL, Role::Ink);
            return put(25.0, text!("{} [good]", class.good()), SMALL, Role::Good);
        }
        put(12.0, text!("$e = {}$", class.e), HEADING, Role::Ink);
        put(30.0, phrases::counted(class.e, "lattice", "lattices"), SMALL, Role::Muted);
        let (term, good) =
            (text!("● {} [good]", sentences::term(class)), text!("● {} [good]", class.good()));
        put(
            46.0,
            if class.good() > 0 && SMALL.width(&term) <= rect.width() { term } else { good },
            SMALL,
            Role::Good,
        );
        put(62.0, text!("◆ {} [bad]", class.e - class.good()), SMALL, Role::Bad);
    }

    fn member(&self, scene: &mut Scene, cell: Rect, form: DiagonalForm) {
        let axes = if self.framing == Framing::Log { Axes::Log } else { Axes::Linear };
        // Dense dots would only grey a small picture.
        let dotted = (self.reach() <= 20 || self.framing == Framing::Centre) && self.side >= 48.0;
        if !dotted {
            scene.is_too_dense(text!("the [lattice]"));
        }
        let shows = |layer: Layer| layer != Layer::Lattice || dotted;
        let kind = form.kind();
        // At the common scale, a far diagonal point would leave an empty box.
        let reach = if kind.is_good() || form.e() < self.reach() {
            self.reach() as f64
        } else {
            1.6 * form.e() as f64
        };
        let picture = sketch(form.lattice(), self.side, axes, reach, &shows);
        scene.insert(Point::new(cell.x0 + self.gap() / 2.0, cell.y0 + 4.0), picture);

        if self.is_brief || !self.has_captions {
            return;
        }
        let under =
            Rect { y0: cell.y0 + self.side + 5.0, ..cell.without_margins(2.0, 0.0, 2.0, 0.0) };
        match kind {
            Kind::Good(reduced) => {
                scene.caption(under.slot(16.0), Align::Centre, reduced, SMALL, Role::Ink);
            }
            Kind::Bad(basis) => {
                for (down, words) in
                    [(8.0, text!("[bad] at")), (23.0, basis.diagonal_point().to_text())]
                {
                    scene.caption(under.slot(down), Align::Centre, words, SMALL, Role::Bad);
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

/// How many lines some runs take.
fn lines(runs: &[Line], columns: u64) -> f64 {
    runs.iter().map(|run| run.length().div_ceil(columns)).sum::<u64>() as f64
}

impl Line {
    const fn length(&self) -> u64 {
        self.offsets.end - self.offsets.start
    }
}

impl Shown {
    /// One unbroken line for each divisor.
    fn runs(&self) -> Vec<Line> {
        let forms = self
            .all
            .diagonal_from(Filter::All, self.rows.start)
            .take((self.rows.end - self.rows.start) as usize);
        let forms: Vec<DiagonalForm> = forms.collect();
        let line = |run: &[DiagonalForm]| Line {
            class: self.all.class(self.all.rank(run[0].e())),
            offsets: run[0].t()..run[0].t() + run.len() as u64,
            headed: true,
        };
        forms.chunk_by(|one, other| one.e() == other.e()).map(line).collect()
    }

    /// With the theorem for its heading.
    fn sheet(&self, layout: &GalleryLayout, size: Size) -> Sheet {
        let (all, total) = (&self.all, self.all.count(Filter::All));
        let theorem = text!("$n = {}$: {}", all.index(), sentences::theorem(all, 6));
        let sheet = Sheet::new(size).heading(theorem).with_body_of(layout.line_height());
        let part = (self.rows != (0..total)).then(|| {
            text!("[Lattice]s {} to {} of {total}. ", self.rows.start + 1, self.rows.end, total)
        });
        sheet.note(text!("{}{}", part, layout.scale_note()))
    }

    /// As many lines as fit, in the middle of the room.
    fn page(&self, layout: &GalleryLayout, columns: u64, sheet: &Sheet) -> Scene {
        let pieces = |run: Line| {
            run.offsets.clone().step_by(columns as usize).map(move |first| Line {
                offsets: first..run.offsets.end.min(first + columns),
                headed: first == run.offsets.start,
                ..run
            })
        };
        let lines: Vec<Scene> =
            self.runs().into_iter().flat_map(pieces).map(|line| layout.draw(&line)).collect();
        sheet.scene(|Body { scene, rect, .. }| {
            let fitting = if layout.width(1) > rect.width() {
                0
            } else {
                (rect.height() / layout.line_height()) as usize
            };
            if fitting < lines.len() {
                scene.lacks("some of the thumbnails");
            }
            let left = rect.x0.max(rect.center().x - layout.width(columns) / 2.0);
            rect.y1 = rect.y0;
            for line in lines.iter().take(fitting) {
                scene.insert(Point::new(left, rect.y1), line.clone());
                rect.y1 += layout.line_height();
            }
        })
    }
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

    /// In as many columns as suit the shape of `size`. The scene has that shape, but is as large as
    /// the thumbnails need.
    fn scene(&self, shown: &Shown, size: Size) -> Scene {
        let (layout, runs) = (GalleryLayout::new(self.n, self.framing, 104.0), shown.runs());
        let needed = |columns: u64| {
            let width = (layout.width(columns) + MARGINS + 1.0).max(560.0);
            let overhead = shown.sheet(&layout, Size::new(width, 0.0)).overhead();
            Size::new(width, lines(&runs, columns) * layout.line_height() + overhead)
        };
        let growth = |columns: u64| {
            (needed(columns).width / size.width).max(needed(columns).height / size.height)
        };
        let longest = runs.iter().map(Line::length).max().unwrap_or(1);
        let best =
            (1..=longest).rev().min_by(|&a, &b| growth(a).total_cmp(&growth(b))).unwrap_or(1);
        // Unbroken rows are worth somewhat smaller thumbnails.
        let columns = if growth(longest) < 1.25 * growth(best) { longest } else { best };
        let mut scene = Scene::new(size * growth(columns));
        let page = shown.page(&layout, columns, &shown.sheet(&layout, needed(columns)));
        scene.insert(((scene.size - page.size) * 0.5).to_vec2().to_point(), page);
        scene
    }

    /// The text keeps its size, so the thumbnails shrink instead, and then lose their captions.
    fn on_paper(&self, shown: &Shown, width: f64, height: Option<f64>) -> Scene {
        let runs = shown.runs();
        let sides = |least: u8| (least..=240).rev().step_by(2).map(f64::from);
        let captioned = sides(50).map(|side| GalleryLayout::new(self.n, self.framing, side));
        let layouts =
            captioned.chain(sides(28).map(|side| GalleryLayout::brief(self.n, self.framing, side)));
        let sheet =
            |layout: &GalleryLayout| shown.sheet(layout, Size::new(width, height.unwrap_or(0.0)));
        let columns = |layout: &GalleryLayout| layout.columns(width - MARGINS);
        let needed = |layout: &GalleryLayout| lines(&runs, columns(layout)) * layout.line_height();
        let fits = |layout: &GalleryLayout| {
            layout.width(1) <= width - MARGINS
                && needed(layout) + sheet(layout).overhead() <= height.unwrap_or(1.4 * width)
        };
        let layout = layouts
            .clone()
            .filter(|layout| height.is_some() || layout.side <= 120.0)
            .find(fits)
            .or(layouts.last())
            .expect("there are layouts");
        let sheet = if height.is_some() {
            sheet(&layout)
        } else {
            sheet(&layout).around_body_of(needed(&layout))
        };
        shown.page(&layout, columns(&layout), &sheet)
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("gallery n{}", self.n)
    }
}
