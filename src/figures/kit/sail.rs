//! A sail on a plane: its hull, its line, its points and its sailbasis.

use super::plane::Plane;
use crate::{
    math::{Edge, Kind, Sail, Vector},
    notation::phrases,
    scene::{Axes, Exact, Point, Role, Shape, clip, real},
    text::{Markup, Text, text},
};

impl Plane {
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

    /// The broken line alone.
    pub fn sail_line(&mut self, sail: &Sail) {
        let (pen, mut path) = (self.pen(Role::Ink, 2.4), Vec::new());
        for edge in sail.edges() {
            let piece = self.view.path(edge.start().into(), edge.end().into());
            // An end out of view is cut short, so the pieces join only where a corner is near.
            if path.last().is_some_and(|&last: &Point| (last - piece[0]).length() > 0.01) {
                self.line(&std::mem::take(&mut path), pen);
            }
            path.extend(piece);
        }
        self.line(&path, pen);
        self.legend.line(pen, "sail");
    }

    /// The sail with its points. Those not in `named` get their coordinates if `labelled`.
    pub fn sail(&mut self, sail: &Sail, labelled: bool, named: &[Vector]) {
        self.sail_line(sail);
        let least = 10.0 * self.weight;
        let (mut inner, mut merged) = (Vec::new(), false);
        for &edge in sail.edges().iter().filter(|edge| edge.length() > 1) {
            let piece = self.view.path(edge.start().into(), edge.end().into());
            if !clip::polyline(&piece, self.view.rect).is_empty() {
                let points = self.inner_points(edge, least);
                merged |= points.is_none();
                inner.extend(points.into_iter().flatten());
            }
        }
        let mut corners: Vec<Vector> = sail.corners().collect();
        corners.dedup_by(|next, kept| {
            let (next, kept) = (self.view.place((*next).into()), self.view.place((*kept).into()));
            let merges = (next - kept).length() < 0.6 * least;
            merged |= merges && self.view.rect.contains(next);
            merges
        });
        if merged {
            self.scene.is_too_dense(text!("some [sail] points"));
        }
        self.named_marks(
            &inner,
            self.mark(Shape::Ring, 5.0, Role::Ink),
            Markup("on the [sail], inside an edge"),
            "inside an edge",
        );
        self.named_marks(
            &corners,
            self.mark(Shape::Disc, 5.0, Role::Ink),
            Markup("a corner of the [sail]"),
            "corner",
        );
        if labelled && self.has_coordinates {
            self.label_points(&corners, if inner.len() <= 12 { &inner } else { &[] }, named);
        }
    }

    /// The Hirzebruch–Jung term of each point between the ends.
    pub fn terms(&mut self, sail: &Sail) {
        let mut k = 1;
        for run in sail.hirzebruch_jung() {
            // Of a long run of 2s, the middle one speaks for all.
            let (points, words) = if run.count <= 12 {
                (k..k + run.count, Text::number(run.term))
            } else {
                (
                    k + run.count / 2..k + run.count / 2 + 1,
                    text!("2 ({} times)", phrases::round_number(run.count)),
                )
            };
            for point in points.filter_map(|k| sail.point(k)) {
                self.name(self.view.place(point.into()), vec![words.clone()], Role::Accent);
            }
            k += run.count;
        }
        self.legend.note(text!("The numbers on the [sail] are its Hirzebruch–Jung terms"));
    }

    /// Writes "sail" beside the longest stretch of it that is in view.
    pub fn name_sail(&mut self, sail: &Sail) {
        if self.view.rect.width().min(self.view.rect.height()) < 260.0 {
            return;
        }
        let paths =
            sail.edges().iter().map(|edge| self.view.path(edge.start().into(), edge.end().into()));
        let pieces = paths.flat_map(|path| clip::polyline(&path, self.view.rect));
        let span = |piece: &[Point]| (piece[0] - piece[piece.len() - 1]).length();
        if let Some(piece) = pieces.max_by(|one, other| span(one).total_cmp(&span(other))) {
            let middle = piece.len() / 2;
            // Not halfway, where a lattice point often is.
            self.name(piece[middle - 1].lerp(piece[middle], 0.58), vec![text!("sail")], Role::Ink);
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
                let wording = text!(
                    "$({}, {})$",
                    phrases::round_number(point.x),
                    phrases::round_number(point.y)
                );
                self.label(at, vec![wording], Role::Ink);
            }
        }
    }

    /// The point that makes a lattice bad, if it is.
    pub fn diagonal_point(&mut self, sail: &Sail, kind: Kind) {
        let Kind::Bad(basis) = kind else { return };
        let point = basis.diagonal_point();
        let shape = if sail.corners().any(|corner| corner == point) {
            Shape::Diamond
        } else {
            Shape::HollowDiamond
        };
        self.named_marks(
            &[point],
            self.mark(shape, 8.5, Role::Bad),
            Markup("the diagonal point"),
            "diagonal point",
        );
    }

    /// The central sailbasis of a good lattice, or the normalized sailbasis of a bad one.
    pub fn sailbasis(&mut self, sail: &Sail, kind: Kind, labelled: bool) {
        let is_corner = |point: Vector| sail.corners().any(|corner| corner == point);
        let round = |point: Vector| if is_corner(point) { Shape::Disc } else { Shape::Ring };
        let [u, v] = kind.vectors();
        let [u_name, v_name] = [text!("$u$"), text!("$v$")].map(|name| labelled.then_some(name));
        if kind.is_good() {
            self.vector(u, u_name, round(u), Role::U, Markup("$u$, of the [central sailbasis]"));
            self.vector(v, v_name, round(v), Role::V, Markup("$v$, of the [central sailbasis]"));
        } else if self.weight < 1.0 {
            // In a thumbnail, arrows would make a bad lattice look like a good one.
            self.marks(vec![self.view.place(u.into())], self.mark(Shape::Diamond, 6.4, Role::Bad));
        } else {
            let diamond = if is_corner(u) { Shape::Diamond } else { Shape::HollowDiamond };
            self.call("u", u);
            self.call("v", v);
            self.vector(u, u_name, diamond, Role::Bad, Markup("$u$, the diagonal point"));
            self.vector(
                v,
                v_name,
                round(v),
                Role::Bad,
                Markup("$v$, of the [normalized sailbasis]"),
            );
        }
    }
}
