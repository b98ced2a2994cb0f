//! The strokes that all pictures of the plane share: dots, sails, arrows.

use super::{
    axes, caption,
    legend::Legend,
    style::{HEADING, LABEL, NAME},
};
use crate::{
    math::{Edge, Kind, Lattice, Sail, Vector},
    notation::{sentences, text},
    scene::{
        Axes, Exact, FAR, Font, Grid, Item, Mark, Pen, Point, Role, Scene, Shape, Size, Viewport,
        clip,
        labels::{self, Request},
        real,
    },
};

/// A drawn point that hovering can name exactly.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub at: Point,
    pub point: Vector,
    pub what: &'static str,
}

/// A scene of the plane, with what is needed to point at it.
pub struct Picture {
    pub scene: Scene,
    pub view: Viewport,
    /// Least important first.
    pub spots: Vec<Spot>,
}

/// A picture being drawn.
pub struct Plane {
    pub scene: Scene,
    pub view: Viewport,
    pub legend: Legend,
    pub spots: Vec<Spot>,
    pub has_ticks: bool,
    requests: Vec<Request>,
    /// 1 in a full plot, less in a thumbnail.
    weight: f64,
}

impl Plane {
    pub fn new(size: Size, view: Viewport, weight: f64) -> Self {
        Self {
            scene: Scene::new(size),
            view,
            legend: Legend::default(),
            spots: Vec::new(),
            has_ticks: true,
            requests: Vec::new(),
            weight,
        }
    }

    /// A square thumbnail of the quadrant up to `side`.
    pub fn small(pixels: f64, axes: Axes, side: f64) -> Self {
        let size = Size::new(pixels, pixels);
        let view = Viewport::quadrant(size.rect(), axes, Point::new(side, side), 5.0);
        Self::new(size, view, (pixels / 220.0).clamp(0.5, 0.8))
    }

    pub fn heading(&mut self, text: &str) {
        caption::heading(&mut self.scene, self.view.rect, text, HEADING);
    }

    pub fn subheading(&mut self, text: &str) {
        caption::subheading(&mut self.scene, self.view.rect, text);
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
    fn named_marks(&mut self, points: &[Vector], mark: Mark, what: &'static str, key: &str) {
        let spots =
            points.iter().map(|&point| Spot { at: self.view.place(point.into()), point, what });
        let spots: Vec<Spot> = spots.filter(|spot| self.view.rect.contains(spot.at)).collect();
        if self.marks(spots.iter().map(|spot| spot.at).collect(), mark) && !key.is_empty() {
            self.legend.key(mark, key);
        }
        self.spots.extend(spots);
    }

    pub fn label(&mut self, beside: Point, texts: Vec<String>, role: Role) {
        self.requests.push(Request { beside, texts, font: LABEL, role, essential: false });
    }

    /// A label that is placed before all plain ones.
    pub fn name(&mut self, beside: Point, texts: Vec<String>, role: Role) {
        let font = Font { size: NAME.size * self.weight.max(0.8), ..NAME };
        let rank = self.requests.iter().take_while(|request| request.essential).count();
        self.requests.insert(rank, Request { beside, texts, font, role, essential: true });
    }

    /// The two coordinate axes.
    pub fn axis_lines(&mut self) {
        let (origin, rect) = (self.view.place([0, 0]), self.view.rect);
        let from =
            if self.view.axes == Axes::Log { origin } else { Point::new(rect.left, rect.bottom) };
        let pen = Pen::solid(if self.weight < 1.0 { Role::Faint } else { Role::Muted }, 1.0);
        self.line(
            &[Point::new(from.x, origin.y), Point::new(rect.right.max(from.x), origin.y)],
            pen,
        );
        self.line(&[Point::new(origin.x, from.y), Point::new(origin.x, rect.top.min(from.y))], pen);
    }

    /// The line x = y.
    pub fn diagonal(&mut self, labelled: bool) {
        let path = match self.view.axes {
            Axes::Linear => self.view.path([0, 0], [FAR, FAR]),
            Axes::Log => [0.0, 1e99].map(|x| self.view.place_real(Point::new(x, x))).to_vec(),
        };
        self.line(&path, Pen::dashed(Role::Muted, self.weight));
        if let (true, Some([from, to])) =
            (labelled, clip::segment(path[0], path[path.len() - 1], self.view.rect))
        {
            self.label(
                to.towards(from, 40.0 / (to - from).length().max(80.0)),
                vec!["x = y".to_owned()],
                Role::Muted,
            );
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
            Some(Spot { at: dot.at, point, what: "" })
        });
        Some((dots.collect(), grid.spacing()))
    }

    fn centre(&self) -> Vector {
        self.view.exact_at(self.view.rect.centre()).into()
    }

    /// ℤ², faintly. On linear axes only.
    pub fn integer_dots(&mut self) {
        let basis = [Vector::new(1, 0), Vector::new(0, 1)];
        let Some((dots, _)) = self.dots_of(basis, self.centre(), 9.0) else {
            return self.legend.merged("ℤ²");
        };
        let mark = self.mark(Shape::Disc, 1.3, Role::Faint);
        self.scene.marks(dots.iter().map(|dot| dot.at).collect(), mark);
        self.legend.key(mark, "ℤ²");
        self.spots.extend(dots.into_iter().map(|dot| Spot { what: "in ℤ²", ..dot }));
    }

    /// The points of a lattice. On linear axes only.
    pub fn lattice_dots(&mut self, lattice: Lattice) {
        let found = self.dots_of(
            lattice.short_basis(),
            lattice.point_near(self.centre()),
            3.0 + 3.0 * self.weight,
        );
        let Some((dots, spacing)) = found else { return self.legend.merged("Λ") };
        let mark = Mark::new(
            Shape::Disc,
            (spacing / 4.0).min(3.5 * self.weight * self.weight.sqrt()),
            Role::Dot,
        );
        self.scene.marks(dots.iter().map(|dot| dot.at).collect(), mark);
        self.legend.key(mark, "lattice Λ");
        self.spots.extend(dots.into_iter().map(|dot| Spot { what: "in the lattice", ..dot }));
    }

    pub fn hull(&mut self, sail: &Sail) {
        let corners: Vec<Exact> = sail.corners().map(Into::into).collect();
        self.scene.area(self.view.beyond(&corners), Role::Hull);
    }

    /// The triangle between the origin and a positively oriented basis.
    pub fn triangle(&mut self, [first, second]: [Vector; 2]) {
        self.scene.area(self.view.polygon(&[[0, 0], first.into(), second.into()]), Role::Triangle);
    }

    /// The points inside an edge that may be in view, or `None` where they would merge.
    fn inner_points(&self, edge: Edge, least: f64) -> Option<Vec<Vector>> {
        if self.view.axes == Axes::Log {
            let place = |k: u64| self.view.place(edge.point(k).into());
            let apart = edge.length() <= 64
                && (0..edge.length()).all(|k| (place(k + 1) - place(k)).length() >= least);
            return apart.then(|| (1..edge.length()).map(|k| edge.point(k)).collect());
        }
        let spacing = self.view.step(real(edge.step().into())).length();
        let middle = (self.centre().dot(edge.step()) - edge.start().dot(edge.step()))
            / edge.step().dot(edge.step());
        let reach =
            ((self.view.rect.width() + self.view.rect.height()) / spacing.max(least)) as i128 + 2;
        let steps = (middle - reach).max(1)..(middle + reach).min(edge.length().into());
        (spacing >= least).then(|| steps.map(|k| edge.point(k as u64)).collect())
    }

    /// The sail with its points. Those not in `named` get their coordinates if `labelled`.
    pub fn sail(&mut self, sail: &Sail, labelled: bool, named: &[Vector]) {
        let least = 10.0 * self.weight;
        let (mut path, mut inner, mut merged) = (Vec::new(), Vec::new(), false);
        for &edge in sail.edges() {
            let piece = self.view.path(edge.start().into(), edge.end().into());
            if !clip::polyline(&piece, self.view.rect).is_empty() && edge.length() > 1 {
                let points = self.inner_points(edge, least);
                merged |= points.is_none();
                inner.extend(points.into_iter().flatten());
            }
            // An end out of view is cut short, so the pieces join only where a corner is near.
            if path.last().is_some_and(|&last: &Point| (last - piece[0]).length() > 0.01) {
                self.line(&std::mem::take(&mut path), self.pen(Role::Ink, 2.4));
            }
            path.extend(piece);
        }
        self.line(&path, self.pen(Role::Ink, 2.4));

        let mut corners: Vec<Vector> = sail.corners().collect();
        corners.dedup_by(|next, kept| {
            let (next, kept) = (self.view.place((*next).into()), self.view.place((*kept).into()));
            let merges = (next - kept).length() < 0.6 * least;
            merged |= merges && self.view.rect.contains(next);
            merges
        });
        if merged {
            self.legend.merged("some sail points");
        }
        self.named_marks(
            &inner,
            self.mark(Shape::Ring, 5.0, Role::Ink),
            "on the sail, inside an edge",
            "inside an edge",
        );
        self.named_marks(
            &corners,
            self.mark(Shape::Disc, 5.0, Role::Ink),
            "a corner of the sail",
            "corner",
        );
        if labelled {
            self.label_points(&corners, if inner.len() <= 12 { &inner } else { &[] }, named);
        }
    }

    /// Labels the points that stand clear of the others, so that it is plain which one is meant.
    fn label_points(&mut self, corners: &[Vector], inner: &[Vector], named: &[Vector]) {
        let points: Vec<Vector> = corners.iter().chain(inner).copied().collect();
        let places: Vec<Point> =
            points.iter().map(|&point| self.view.place(point.into())).collect();
        for (&point, &at) in points.iter().zip(&places) {
            let crowded = places.iter().filter(|&&other| (other - at).length() < 20.0).count() > 1;
            if !crowded && !named.contains(&point) && self.view.rect.contains(at) {
                let wording =
                    format!("({}, {})", text::round_number(point.x), text::round_number(point.y));
                self.label(at, vec![wording], Role::Ink);
            }
        }
    }

    /// An arrow along `path`, stopping short of a mark at its end.
    pub fn arrow(&mut self, mut path: Vec<Point>, role: Role) {
        let end = path[path.len() - 1];
        let (gap, length, half) = (5.0 * self.weight, 14.0 * self.weight, 5.5 * self.weight);
        let from = path.iter().rposition(|&point| (end - point).length() > gap + length + 2.0);
        if let Some(from) = from.filter(|_| self.view.rect.contains(end)) {
            let back = (path[from] - end) * (1.0 / (path[from] - end).length());
            let (base, side) = (end + back * (gap + length), Point::new(-back.y, back.x) * half);
            path.truncate(from + 1);
            path.push(base - back);
            self.line(&path, self.pen(role, 2.6));
            self.scene
                .items
                .push(Item::Tip { corners: [end + back * gap, base - side, base + side], role });
        } else {
            self.line(&path, self.pen(role, 2.6));
        }
    }

    /// An arrow from the origin to a point, with its name unless that is empty.
    pub fn vector(
        &mut self,
        point: Vector,
        name: &str,
        shape: Shape,
        role: Role,
        what: &'static str,
    ) {
        self.arrow(self.view.path([0, 0], point.into()), role);
        let key = if shape == Shape::Diamond { "diagonal point" } else { "" };
        self.named_marks(&[point], self.mark(shape, 5.6, role), what, key);
        if !name.is_empty() {
            let (exact, rough) = (text::point(point), sentences::rough_point(point));
            let rough = (rough != exact).then(|| format!("{name} ≈ {rough}"));
            let texts = [Some(format!("{name} = {exact}")), rough, Some(name.to_owned())];
            self.name(self.view.place(point.into()), texts.into_iter().flatten().collect(), role);
        }
    }

    /// The central sailbasis of a good lattice, or the normalized sailbasis of a bad one.
    pub fn sailbasis(&mut self, kind: Kind, labelled: bool) {
        let [u, v] = kind.vectors();
        let [u_name, v_name] = if labelled { ["u", "v"] } else { ["", ""] };
        if kind.is_good() {
            self.vector(u, u_name, Shape::Disc, Role::U, "u, of the central sailbasis");
            self.vector(v, v_name, Shape::Disc, Role::V, "v, of the central sailbasis");
        } else if self.weight < 1.0 {
            // In a thumbnail, arrows would make a bad lattice look like a good one.
            let mark = self.mark(Shape::Diamond, 6.4, Role::Bad);
            if !self.marks(vec![self.view.place(u.into())], mark) {
                // Point the way to it.
                let rect = self.view.rect;
                let corner = Point::new(rect.right - 1.0, rect.top + 1.0);
                self.arrow(vec![corner.towards(self.view.place([0, 0]), 0.35), corner], Role::Bad);
            }
        } else {
            self.vector(u, u_name, Shape::Diamond, Role::Bad, "u, the diagonal point");
            self.vector(v, v_name, Shape::Disc, Role::V, "v, of the normalized sailbasis");
        }
    }

    /// Places the labels, and nothing around the plot.
    pub fn bare(mut self) -> Scene {
        labels::place(&mut self.scene, self.view.rect, &self.requests);
        self.scene
    }

    /// Places the labels, and sets ticks and the legend around the plot.
    pub fn finish(mut self) -> Picture {
        labels::place(&mut self.scene, self.view.rect, &self.requests);
        if self.has_ticks {
            axes::of_plane(&mut self.scene, &self.view, &mut self.legend);
        }
        let rect = axes::legend_rect(self.scene.size);
        self.legend.draw(&mut self.scene, rect);
        Picture { scene: self.scene, view: self.view, spots: self.spots }
    }
}
