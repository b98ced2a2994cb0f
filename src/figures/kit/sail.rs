//! A sail on a plane: its hull, its line, its points and its sailbasis.

use super::plane::Plane;
use crate::{
    math::{Edge, Kind, Sail, Vector},
    notation::phrases,
    scene::{Axes, Exact, Point, Role, Shape, clip, real},
    text::{Text, text},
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
        let pen = self.pen(Role::Ink, 2.0);
        let mut path = Vec::new();
        for edge in sail.edges() {
            let piece = self.view.path(edge.start().into(), edge.end().into());
            // An end out of view is cut short, so the pieces join only where a corner is near.
            if path.last().is_some_and(|&last: &Point| (last - piece[0]).length() > 0.01) {
                self.line(&std::mem::take(&mut path), pen);
            }
            path.extend(piece);
        }
        self.line(&path, pen);
    }

    /// The sail with its points. Those not in `named` get their coordinates if `labelled`.
    pub fn sail(&mut self, sail: &Sail, labelled: bool, named: &[Vector]) {
        self.sail_line(sail);
        let least = self.scaled(10.0);
        let mut inner = Vec::new();
        let mut merged = false;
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
            let next = self.view.place((*next).into());
            let kept = self.view.place((*kept).into());
            let merges = (next - kept).length() < 0.6 * least;
            merged |= merges && self.view.rect.contains(next);
            merges
        });
        if merged {
            self.scene.report_too_dense(text!("some [sail] points"));
        }
        self.named_marks(
            &inner,
            self.mark(Shape::Disc, if self.is_ruled { 4.4 } else { 3.4 }, Role::Ink),
            || text!("on the [sail], inside an edge"),
            "",
        );
        self.named_marks(
            &corners,
            self.mark(Shape::Disc, 4.3, Role::Ink),
            || text!("a corner of the [sail]"),
            "",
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
        if self.is_cramped() {
            return self.legend.line(self.pen(Role::Ink, 2.0), text!("[sail]"));
        }
        let paths =
            sail.edges().iter().map(|edge| self.view.path(edge.start().into(), edge.end().into()));
        let pieces = paths.flat_map(|path| clip::polyline(&path, self.view.rect));
        let span = |piece: &[Point]| (piece[0] - piece[piece.len() - 1]).length();
        if let Some(piece) = pieces.max_by(|one, other| span(one).total_cmp(&span(other))) {
            let middle = piece.len() / 2;
            // Not halfway, where a lattice point often is.
            self.hint(
                piece[middle - 1].lerp(piece[middle], 0.58),
                vec![text!("[sail]")],
                Role::Ink,
            );
        }
    }

    /// Labels the points that stand clear of the others, so that it is plain which one is meant.
    fn label_points(&mut self, corners: &[Vector], inner: &[Vector], named: &[Vector]) {
        let points: Vec<Vector> = corners.iter().chain(inner).copied().collect();
        let places: Vec<Point> =
            points.iter().map(|&point| self.view.place(point.into())).collect();
        for (&point, &at) in points.iter().zip(&places) {
            let crowded = places.iter().filter(|&&other| (other - at).length() < 20.0).count() > 1;
            // Long coordinates would bury the sail.
            let is_short =
                |value: i64| phrases::round_number(value).to_string().chars().count() < 9;
            let is_plain = !crowded && is_short(point.x) && is_short(point.y);
            if is_plain && !named.contains(&point) && self.view.rect.contains(at) {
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
    pub fn diagonal_point(&mut self, kind: Kind, labelled: bool) {
        let Kind::Bad(basis) = kind else { return };
        let mark = self.mark(Shape::Diamond, 6.4, Role::Bad);
        let point = basis.diagonal_point();

        self.named_marks(&[point], mark, || text!("on the diagonal"), "");
        if labelled {
            let names = vec![text!("[bad]: on the diagonal"), text!("[bad]")];
            self.name(self.view.place(point.into()), names, Role::Bad);
        }
    }

    /// The two neighbours on the sail at the diagonal.
    pub fn sailbasis(&mut self, kind: Kind, labelled: bool) {
        let [u, v] = kind.vectors();
        let [u_name, v_name] = [text!("$u$"), text!("$v$")].map(|name| labelled.then_some(name));
        self.vector(u, u_name, Shape::Disc, Role::U, || text!("$u$, on the [sail]"));
        self.vector(v, v_name, Shape::Disc, Role::V, || text!("$v$, on the [sail]"));
        self.diagonal_point(kind, false);
        // The point has the name of u already, and in a corner there is no room for a second.
        if !kind.is_good() && labelled {
            self.label(self.view.place(u.into()), vec![text!("[bad]")], Role::Bad);
            self.legend.key(
                self.mark(Shape::Diamond, 6.4, Role::Bad),
                text!("[bad] point, on the diagonal"),
            );
        }
    }

    /// Good or bad at a glance: the segment that crosses the diagonal, or the point on it.
    pub fn verdict(&mut self, kind: Kind) {
        if let Kind::Good(reduced) = kind {
            let [u, v] = reduced.matrix().entries();
            self.line(&self.view.path(u, v), self.pen(Role::Good, 5.0));
        }
        self.diagonal_point(kind, false);
    }
}
