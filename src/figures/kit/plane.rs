//! The strokes that all pictures of the plane share: dots, sails, arrows.

use super::{
    axes::{self, Tick},
    legend::Legend,
};
use crate::{
    figures::{kit::Body, range::AxisRange},
    math::{Lattice, Vector},
    notation::sentences,
    scene::{
        Arrow, Axes, FAR, Font, Frame, Grid, Item, Mark, Meaning, Pen, Point, Rect, RectExt, Role,
        Room, Scene, Shape, Size, Vec2, Viewport, clip,
        labels::{self, Request, Weight},
        real,
    },
    text::{Text, ToText, text},
};

/// TeX computes with few digits, so it gets the coordinates of a plane only within this reach.
const PLAIN_REACH: f64 = 1500.0;
/// In a full plot: the sizes of a label and of a name, and the radius of the tip of a vector.
const LABEL_SIZE: f64 = 14.0;
const NAME_SIZE: f64 = 15.5;
pub const TIP: f64 = 5.4;
/// Closer points of ℤ² would only grey the picture.
const LEAST_GRID: f64 = 11.0;
const LEAST_RULING: f64 = 5.0;

/// A drawn point that hovering can name exactly.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub at: Point,
    pub point: Vector,
    pub what: fn() -> Text,
}

/// A scene of the plane, with what is needed to point at it.
pub struct Picture {
    pub scene: Scene,
    pub view: Viewport,
    /// Least important first.
    pub spots: Vec<Spot>,
}

impl From<Picture> for Scene {
    fn from(picture: Picture) -> Self {
        picture.scene
    }
}

/// How the edges of a plane are marked.
pub enum Ticks {
    None,
    Whole,
    /// With so many places after the point.
    Decimal(usize),
    /// Along x and along y.
    Named([Vec<Tick>; 2]),
}

/// A picture being drawn.
pub struct Plane {
    pub scene: Scene,
    pub view: Viewport,
    pub legend: Legend,
    pub spots: Vec<Spot>,
    pub ticks: Ticks,
    /// Whether the points of a labelled sail get their coordinates.
    pub has_coordinates: bool,
    /// Whether lines stand for the points of ℤ².
    pub is_ruled: bool,

    requests: Vec<Request>,
    frame: Frame,
    pub room: Room,
    /// The factor for the sizes of its marks and lines.
    weight: f64,
    pub is_thumbnail: bool,
}

impl Plane {
    pub fn new(room: Room, view: Viewport) -> Self {
        Self {
            scene: room.scene(),
            view,
            legend: Legend::default(),
            spots: Vec::new(),
            ticks: Ticks::Whole,
            has_coordinates: true,
            is_ruled: false,

            requests: Vec::new(),
            frame: Frame {
                origin: view.place([0, 0]),
                scale: view.scale,
                rect: view.rect,
                names: Vec::new(),
                grids: Vec::new(),
            },
            room,
            weight: room.weight(),
            is_thumbnail: false,
        }
    }

    /// A square thumbnail of the quadrant up to `side`.
    pub fn small(pixels: f64, axes: Axes, side: f64) -> Self {
        let size = Size::new(pixels, pixels);
        // Its margin is for the marks on its edges. Points outside the quadrant would look like specks there.
        let rect = size.to_rect().without_margins(3.75, 3.0, 3.0, 3.75);
        let view = Viewport::quadrant(rect, axes, Vec2::new(side, side), 0.25);
        Self {
            weight: (pixels / 220.0).clamp(0.5, 0.8),
            is_thumbnail: true,
            ..Self::new(size.into(), view)
        }
    }

    /// The same for just this range.
    pub fn small_range(pixels: f64, range: AxisRange) -> Self {
        let square = Self::small(pixels, Axes::Linear, 1.0);
        let view = range.viewport(square.view.rect, Axes::Linear);
        Self { weight: square.weight, is_thumbnail: true, ..Self::new(square.room, view) }
    }

    /// A length in a full plot, as it is in this one.
    pub fn scaled(&self, length: f64) -> f64 {
        length * self.weight
    }

    /// Labels grow with the plot, up to `size`.
    fn font(&self, size: f64) -> Font {
        let growth = (size - Font::LEAST_SIZE) * self.room.largeness();
        self.room.font(Font::mathematics(Font::LEAST_SIZE + (2.0 * growth).round() / 2.0))
    }

    fn worded(&self, texts: Vec<Text>) -> Vec<Text> {
        texts.into_iter().map(|text| self.room.worded(text)).collect()
    }

    pub fn mark(&self, shape: Shape, radius: f64, role: Role) -> Mark {
        Mark::new(shape, radius * self.weight, role)
    }

    pub fn pen(&self, role: Role, width: f64) -> Pen {
        Pen::solid(role, width * self.weight)
    }

    /// A polyline, cut to the plot.
    pub fn line(&mut self, path: &[Point], pen: Pen) {
        let pieces = clip::polyline(path, self.view.rect);
        self.scene.items.extend(pieces.into_iter().map(|points| Item::Line { points, pen }));
    }

    /// Marks those of the points that are in the plot, and tells whether there were any.
    pub fn marks(&mut self, mut centres: Vec<Point>, mark: Mark) -> bool {
        centres.retain(|&centre| self.view.rect.contains(centre));
        let any = !centres.is_empty();
        self.scene.marks(centres, mark);
        any
    }

    /// Like [`Self::marks`], for points that hovering names and the legend explains.
    pub fn named_marks(
        &mut self,
        points: &[Vector],
        mark: Mark,
        what: fn() -> Text,
        key: impl ToText,
    ) {
        let key = key.to_text();
        let spots =
            points.iter().map(|&point| Spot { at: self.view.place(point.into()), point, what });
        let spots: Vec<Spot> = spots.filter(|spot| self.view.rect.contains(spot.at)).collect();
        if self.marks(spots.iter().map(|spot| spot.at).collect(), mark) && !key.is_empty() {
            self.legend.key(mark, key);
        }
        self.spots.extend(spots);
    }

    /// Gives a point a name in the TikZ source.
    pub fn call(&mut self, name: &'static str, point: Vector) {
        self.frame.names.push((name, point.into()));
    }

    pub fn label(&mut self, beside: Point, texts: Vec<Text>, role: Role) {
        let texts = self.worded(texts);
        let font = self.font(LABEL_SIZE);
        self.requests.push(Request {
            beside,
            texts,
            font,
            role,
            weight: Weight::Plain,
            side: None,
        });
    }

    /// Keeps the labels of a point to one side of it, where another would mislead or hide something.
    pub fn keep_labels(&mut self, beside: Point, side: Vec2) {
        for request in self.requests.iter_mut().filter(|request| request.beside == beside) {
            request.side = Some(side);
        }
    }

    /// Takes back the plain labels of a point, which is about to get a name.
    pub fn forget_labels(&mut self, beside: Point) {
        self.requests.retain(|request| request.weight > Weight::Plain || request.beside != beside);
    }

    /// Whether there is room only for the shortest names.
    pub fn is_cramped(&self) -> bool {
        self.view.rect.area().sqrt() < 190.0 || self.view.rect.size().min_side() < 100.0
    }

    /// A label that the figure is about. It is placed before all others.
    pub fn name(&mut self, beside: Point, texts: Vec<Text>, role: Role) {
        self.weighty(Weight::Essential, beside, texts, role);
    }

    /// One that is placed before the plain labels, but is no loss where points crowd.
    pub fn hint(&mut self, beside: Point, texts: Vec<Text>, role: Role) {
        self.weighty(Weight::Helpful, beside, texts, role);
    }

    fn weighty(&mut self, weight: Weight, beside: Point, mut texts: Vec<Text>, role: Role) {
        if self.is_cramped() {
            texts.drain(..texts.len() - 1);
        }
        let texts = self.worded(texts);
        let font = self.font(NAME_SIZE);
        let rank = self.requests.iter().take_while(|request| request.weight >= weight).count();
        self.requests.insert(rank, Request { beside, texts, font, role, weight, side: None });
    }

    /// The two coordinate axes.
    pub fn axis_lines(&mut self) {
        let origin = self.view.place([0, 0]);
        let rect = self.view.rect;
        let from = if self.view.axes == Axes::Log { origin } else { Point::new(rect.x0, rect.y1) };
        let pen = Pen::solid(if self.is_thumbnail { Role::Faint } else { Role::Muted }, 0.8);
        self.line(&[Point::new(from.x, origin.y), Point::new(rect.x1.max(from.x), origin.y)], pen);
        self.line(&[Point::new(origin.x, from.y), Point::new(origin.x, rect.y0.min(from.y))], pen);
    }

    /// The line x = y.
    pub fn diagonal(&mut self, labelled: bool) {
        let path = match self.view.axes {
            Axes::Linear => self.view.path([0, 0], [FAR, FAR]),
            Axes::Log => [0.0, 1e99].map(|x| self.view.place_real(Vec2::new(x, x))).to_vec(),
        };
        self.line(&path, Pen::dashed(Role::Muted, 0.9 * self.weight));
        if let (true, Some([from, to])) =
            (labelled, clip::segment(path[0], path[path.len() - 1], self.view.rect))
        {
            self.label(to.lerp(from, 0.3), vec![text!("$x = y$")], Role::Muted);
        }
    }

    /// The points of a lattice as dots, or `None` where they would merge.
    fn dots_of(&self, basis: [Vector; 2], near: Vector, least: f64) -> Option<(Vec<Spot>, f64)> {
        let grid = Grid {
            origin: self.view.place(near.into()),
            basis: basis.map(|b| self.view.step(real(b.into()))),
        };
        let dots = grid.dots(self.view.rect, least)?.into_iter().filter_map(|dot| {
            let [along, across] = dot.steps.map(i128::from);
            let sum = |near: i64, first: i64, second: i64| {
                i64::try_from(
                    i128::from(near) + along * i128::from(first) + across * i128::from(second),
                )
                .ok()
            };
            let point = Vector::new(
                sum(near.x, basis[0].x, basis[1].x)?,
                sum(near.y, basis[0].y, basis[1].y)?,
            );
            Some(Spot { at: dot.at, point, what: Text::default })
        });
        Some((dots.collect(), grid.spacing()))
    }

    pub(super) fn centre(&self) -> Vector {
        self.view.exact_at(self.view.rect.center()).into()
    }

    /// ℤ², faintly. On linear axes only.
    pub fn integer_dots(&mut self) {
        let basis = [Vector::new(1, 0), Vector::new(0, 1)];
        let Some((dots, _)) = self.dots_of(basis, self.centre(), LEAST_GRID) else {
            return self.scene.report_too_dense(text!("ℤ²"));
        };
        let mark = Mark::new(Shape::Disc, self.scaled(1.2).max(0.9), Role::Faint);
        self.scene.marks(dots.iter().map(|dot| dot.at).collect(), mark);
        self.legend.key(mark, text!("point of ℤ²"));
        self.frame.grids.push((Role::Faint, [1, 0, 1]));
        self.spots.extend(dots.into_iter().map(|dot| Spot { what: || text!("in ℤ²"), ..dot }));
    }

    /// A line at each integer. On linear axes only.
    pub fn ruled_lines(&mut self) {
        if self.view.scale < LEAST_RULING {
            return self.scene.report_too_dense("the ruled lines");
        }
        let rect = self.view.rect;
        let through = self.view.place(self.centre().into());
        let reach = (rect.size().max_side() / self.view.scale) as i32 + 1;
        let pen = Pen::solid(Role::Faint, 0.5);
        for k in -reach..=reach {
            let Point { x, y } = through + Vec2::splat(f64::from(k) * self.view.scale);
            self.line(&[Point::new(x, rect.y0), Point::new(x, rect.y1)], pen);
            self.line(&[Point::new(rect.x0, y), Point::new(rect.x1, y)], pen);
        }
    }

    /// The lines of lattice points that are parallel to `direction`, which must be part of a basis.
    pub fn parallels(&mut self, lattice: Lattice, direction: Vector) {
        let along = self.view.step(real(direction.into()));
        let spacing = lattice.index().get() as f64 * self.view.scale.powi(2) / along.length();
        if spacing < 7.0 {
            return self.legend.note("The other lines are too close to draw");
        }
        let along = along * (1.0 / along.length());
        let across = Vec2::new(-along.y, along.x);
        let rect = self.view.rect;
        let through = self.view.place(lattice.point_near(self.centre()).into());
        let offset = (through - rect.center()).dot(across).rem_euclid(spacing);
        let reach = rect.width() + rect.height();
        let count = (reach / spacing) as i32 + 1;
        for k in -count..=count {
            let middle = rect.center() + across * (offset + f64::from(k) * spacing);
            self.line(
                &[middle - along * reach, middle + along * reach],
                Pen::solid(Role::Faint, 1.0),
            );
        }
    }

    /// A circle around a point, to single it out.
    pub fn ring(&mut self, centre: Point, radius: f64, role: Role) {
        if self.view.rect.contains(centre) {
            self.scene.circle(centre, radius * self.weight, self.pen(role, 1.7));
        }
    }

    /// A ring by which something is dragged. A file has no use for it.
    pub fn handle(&mut self, centre: Point, radius: f64, role: Role) {
        if self.room.is_on_screen {
            self.ring(centre, radius, role);
        }
    }

    /// The points of a lattice. On linear axes only.
    pub fn lattice_dots(&mut self, lattice: Lattice) {
        let found = self.dots_of(
            lattice.shortest_basis(),
            lattice.point_near(self.centre()),
            if self.is_thumbnail { 3.0 + self.scaled(3.0) } else { self.scaled(8.0) },
        );
        let Some((dots, spacing)) = found else {
            return self.scene.report_too_dense(text!("the [lattice]"));
        };
        // Where lines cross, a dot must be larger to be seen.
        let radius = if self.is_ruled {
            4.4
        } else if self.is_thumbnail {
            2.6
        } else {
            3.4
        };
        let mark = Mark::new(Shape::Disc, (spacing / 4.0).min(self.scaled(radius)), Role::Dot);
        self.scene.marks(dots.iter().map(|dot| dot.at).collect(), mark);
        self.legend.key(mark, text!("[lattice] point"));
        self.frame.grids.push((Role::Dot, lattice.into()));
        self.spots
            .extend(dots.into_iter().map(|dot| Spot { what: || text!("in the [lattice]"), ..dot }));
    }

    /// An arrow along `path`, stopping short of a mark at its end.
    pub fn arrow(&mut self, mut path: Vec<Point>, role: Role) {
        let end = path[path.len() - 1];
        let [gap, length, half] = [TIP + 0.5, 12.0, 4.6].map(|length| self.scaled(length));
        let from = path.iter().rposition(|&point| (end - point).length() > gap + length + 2.0);
        if let Some(from) = from.filter(|_| self.view.rect.contains(end)) {
            let back = (path[from] - end) * (1.0 / (path[from] - end).length());
            let base = end + back * (gap + length);
            let side = Vec2::new(-back.y, back.x) * half;
            path.truncate(from + 1);
            path.push(base - back);
            let pen = self.pen(role, 2.0);
            let head = [end + back * gap, base - side, base + side];
            // Only the last piece that is in view has the head.
            let mut pieces = clip::polyline(&path, self.view.rect);
            let last = pieces.pop().map(|shaft| Item::Arrow(Arrow { shaft, head, to: end, pen }));
            self.scene
                .items
                .extend(pieces.into_iter().map(|points| Item::Line { points, pen }).chain(last));
        } else {
            self.line(&path, self.pen(role, 2.0));
        }
    }

    /// An arrow from the origin to a point, with its name unless that is empty.
    pub fn vector(
        &mut self,
        point: Vector,
        name: impl ToText,
        shape: Shape,
        role: Role,
        what: fn() -> Text,
    ) {
        let name = name.to_text();
        match role {
            Role::U => self.call("u", point),
            Role::V => self.call("v", point),
            _ => {}
        }
        self.arrow(self.view.path([0, 0], point.into()), role);
        self.named_marks(&[point], self.mark(shape, TIP, role), what, "");
        if !name.is_empty() {
            let exact = point.to_text();
            let rough = sentences::rough_point(point);
            let rough = (rough != exact).then(|| text!("{name} ≈ {rough}", name, rough));
            let exact = (rough.is_none() || !self.room.is_on_screen)
                .then(|| text!("{name} = {exact}", name, exact));
            let texts = [exact, rough, Some(name.clone())];
            self.name(self.view.place(point.into()), texts.into_iter().flatten().collect(), role);
        }
    }

    /// Says where those points are that a chosen frame leaves out.
    pub fn note_outside<const N: usize>(&mut self, points: [Vector; N], names: [Text; N]) {
        for (point, name) in points.into_iter().zip(names) {
            if !self.view.rect.contains(self.view.place(point.into())) {
                self.legend.note(self.room.worded(text!(
                    "{name} = {point} is outside the frame",
                    name,
                    point
                )));
            }
        }
    }

    fn place_labels(&mut self) {
        let covered: Vec<Rect> = self.room.covered.into_iter().flatten().collect();
        labels::place(&mut self.scene, self.view.rect, &covered, &self.requests);
    }

    /// Places the labels, and nothing around the plot.
    pub fn bare(mut self) -> Scene {
        self.place_labels();
        if let Some(meaning) = self.meaning() {
            self.scene.group_from(0, meaning);
        }
        self.scene
    }

    /// What its items lie in, if TeX can take the coordinates.
    fn meaning(&self) -> Option<Meaning> {
        let corners = self.view.rect.corners().map(|corner| self.view.real_at(corner));
        let is_plain = self.view.axes == Axes::Linear
            && corners.iter().all(|corner| corner.length() < PLAIN_REACH);
        is_plain.then(|| Meaning::Plane(Box::new(self.frame.clone())))
    }

    /// With its labels and ticks, but on no sheet.
    pub fn alone(self) -> Body {
        let mut body = Body {
            scene: self.room.scene(),
            rect: self.view.rect,
            legend: Legend::default(),
            left: 0.0,
        };
        self.finish(&mut body);
        body
    }

    /// Places the labels and sets the ticks. The scene and the legend go to the body.
    pub(super) fn finish(mut self, body: &mut Body) -> Picture {
        self.place_labels();
        // Away from the axes, the ticks need lines to sit on.
        if !matches!(self.ticks, Ticks::None) && !self.view.is_at_origin() {
            axes::corner(&mut self.scene, self.view.rect);
        }
        let meaning = self.meaning();
        let first = self.scene.items.len();
        body.scene = self.scene;
        body.legend = self.legend;
        let has_whole_ticks = matches!(self.ticks, Ticks::Whole);
        match self.ticks {
            Ticks::None => {}
            Ticks::Whole => axes::of_plane(body, &self.view, 0),
            Ticks::Decimal(places) => axes::of_plane(body, &self.view, places),
            Ticks::Named([along_x, along_y]) => axes::draw(body, self.view.rect, along_x, along_y),
        }
        if let Some(meaning) = meaning {
            if has_whole_ticks {
                body.scene.group_from(first, Meaning::Ticks);
            }
            body.scene.group_from(0, meaning);
        }
        Picture { scene: Scene::new(Size::ZERO), view: self.view, spots: self.spots }
    }
}
