//! From the plane to pixels, at one scale on both axes.
//!
//! A float cannot tell neighbours apart near 10¹⁸. So the centre of a view is an exact integer point
//! plus a small offset, and points are subtracted from it exactly before anything is rounded.

use serde::{Deserialize, Serialize};

use super::{Point, Rect, Vec2, clip};
use crate::scene::RectExt;

/// A point of ℤ², with y upwards and coordinates of size at most [`FAR`].
pub type Exact = [i64; 2];

/// No point is drawn further out. Products of differences then fit in 128 bits.
pub const FAR: i64 = 4_000_000_000_000_000_000;

/// The part of the plane that a user has moved to. It stays in view whatever the size.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Camera {
    anchor: Exact,
    /// From the anchor to the centre.
    offset: [f64; 2],
    /// Width and height.
    extent: [f64; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Axes {
    Linear,
    /// log₁₀(1 + x) on both axes, for the first quadrant.
    Log,
}

impl Axes {
    fn forward(self, value: f64) -> f64 {
        match self {
            Self::Linear => value,
            Self::Log => value.max(0.0).ln_1p() / std::f64::consts::LN_10,
        }
    }

    /// How far a point is from the origin along each axis, in its units.
    pub fn extent(self, far: Vec2) -> Vec2 {
        Vec2::new(self.forward(far.x), self.forward(far.y))
    }

    /// The least and the most that the shorter side of a view may span.
    const fn zoom_limits(self) -> [f64; 2] {
        match self {
            Self::Linear => [1.5, FAR as f64],
            Self::Log => [0.25, 60.0],
        }
    }

    /// How far from the origin the centre may move.
    const fn reach(self) -> i64 {
        match self {
            Self::Linear => FAR / 2,
            Self::Log => 40,
        }
    }
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Viewport {
    pub rect: Rect,
    pub axes: Axes,
    /// Pixels for one unit.
    pub scale: f64,
    anchor: Exact,
    offset: Vec2,
}

impl Viewport {
    /// The first quadrant at least up to `far`, with the origin `pad` pixels inside the bottom left.
    pub fn quadrant(rect: Rect, axes: Axes, far: Vec2, pad: f64) -> Self {
        let room = rect.without_margins(pad, pad, pad, pad);
        let scale = (room.width() / axes.forward(far.x)).min(room.height() / axes.forward(far.y));
        let offset = Vec2::new(rect.width() / 2.0 - pad, rect.height() / 2.0 - pad) * (1.0 / scale);
        Self { rect, axes, scale, anchor: [0, 0], offset }
    }

    /// With the origin in the bottom left corner.
    pub fn at_origin(rect: Rect, axes: Axes, scale: f64) -> Self {
        // Rounding must not put the points on the axes outside.
        let offset = (rect.size().to_vec2() * 0.5 - Vec2::splat(0.05)) * (1.0 / scale);
        Self { rect, axes, scale, anchor: [0, 0], offset }
    }

    /// The box between two corners, centred, on linear axes.
    pub fn fitting(rect: Rect, low: Vec2, high: Vec2) -> Self {
        let scale = (rect.width() / (high.x - low.x)).min(rect.height() / (high.y - low.y));
        Self { rect, axes: Axes::Linear, scale, anchor: [0, 0], offset: low.lerp(high, 0.5) }
    }

    /// The same rectangle as a camera sees it, if there is one. Any camera is safe to use.
    pub fn through(self, camera: Option<Camera>) -> Self {
        let Some(Camera { anchor, offset: [x, y], extent: [width, height] }) = camera else {
            return self;
        };
        let scale = (self.rect.width() / width.abs()).min(self.rect.height() / height.abs());
        Self { anchor, offset: Vec2::new(x, y), scale: self.allowed(scale), ..self }.settled()
    }

    /// Whether the origin is in its bottom left corner.
    pub fn is_at_origin(&self) -> bool {
        self.place([0, 0]).distance(self.rect.corners()[3]) < 0.1
    }

    fn allowed(&self, scale: f64) -> f64 {
        let side = self.rect.width().min(self.rect.height());
        let [least, most] = self.axes.zoom_limits();
        scale.max(side / most).min(side / least)
    }

    /// Moves the whole part of the offset into the anchor.
    fn settled(mut self) -> Self {
        let reach = self.axes.reach();
        for (anchor, offset) in self.anchor.iter_mut().zip([&mut self.offset.x, &mut self.offset.y])
        {
            *anchor = anchor.saturating_add(offset.trunc() as i64).clamp(-reach, reach);
            *offset = if offset.is_finite() { offset.fract() } else { 0.0 };
        }
        self
    }

    /// The camera after zooming by `factor` about a pixel, and then dragging by some pixels.
    pub fn moved(self, drag: Vec2, factor: f64, about: Point) -> Camera {
        let scale = self.allowed(self.scale * factor);
        let arm = about - self.rect.center();
        let shift = arm * (1.0 / self.scale - 1.0 / scale) - drag * (1.0 / scale);
        let moved = Self { offset: self.offset + Vec2::new(shift.x, -shift.y), ..self }.settled();
        let extent = [self.rect.width() / scale, self.rect.height() / scale];
        Camera { anchor: moved.anchor, offset: [moved.offset.x, moved.offset.y], extent }
    }

    fn pixel(&self, from_anchor: Vec2) -> Point {
        self.rect.center() + self.step(from_anchor - self.offset)
    }

    /// A difference of two points, in pixels.
    pub fn step(&self, difference: Vec2) -> Vec2 {
        Vec2::new(difference.x, -difference.y) * self.scale
    }

    fn beyond_anchor(&self, pixel: Point) -> Vec2 {
        let arm = (pixel - self.rect.center()) * (1.0 / self.scale);
        self.offset + Vec2::new(arm.x, -arm.y)
    }

    fn difference(&self, point: Exact) -> [i128; 2] {
        [0, 1].map(|i| i128::from(point[i]) - i128::from(self.anchor[i]))
    }

    pub fn place(&self, point: Exact) -> Point {
        match self.axes {
            Axes::Linear => self.place_wide(point.map(i128::from)),
            Axes::Log => self.place_real(real(point)),
        }
    }

    /// On linear axes, a point that may lie past [`FAR`].
    pub fn place_wide(&self, point: [i128; 2]) -> Point {
        let [x, y] = [0, 1].map(|i| (point[i] - i128::from(self.anchor[i])) as f64);
        self.pixel(Vec2::new(x, y))
    }

    pub fn place_real(&self, point: Vec2) -> Point {
        self.pixel(
            Vec2::new(self.axes.forward(point.x), self.axes.forward(point.y)) - real(self.anchor),
        )
    }

    /// The point under a pixel, roughly.
    pub fn real_at(&self, pixel: Point) -> Vec2 {
        let Vec2 { x, y } = real(self.anchor) + self.beyond_anchor(pixel);
        match self.axes {
            Axes::Linear => Vec2::new(x, y),
            Axes::Log => Vec2::new(10_f64.powf(x.min(99.0)) - 1.0, 10_f64.powf(y.min(99.0)) - 1.0),
        }
    }

    /// The point of ℤ² nearest to a pixel, however far out.
    pub fn wide_at(&self, pixel: Point) -> [i128; 2] {
        let (anchor, rest) = match self.axes {
            Axes::Linear => (self.anchor, self.beyond_anchor(pixel)),
            Axes::Log => ([0, 0], self.real_at(pixel)),
        };
        [(anchor[0], rest.x), (anchor[1], rest.y)]
            .map(|(whole, rest)| i128::from(whole).saturating_add(rest.round() as i128))
    }

    /// The point of ℤ² nearest to a pixel, within [`FAR`].
    pub fn exact_at(&self, pixel: Point) -> Exact {
        self.wide_at(pixel).map(|value| value.clamp(-i128::from(FAR), i128::from(FAR)) as i64)
    }

    /// The unit direction of the line pq, and how far the anchor lies to its left.
    fn line(&self, p: Exact, q: Exact) -> (Vec2, f64) {
        let [px, py] = self.difference(p);
        let [qx, qy] = self.difference(q);
        let direction = Vec2::new((qx - px) as f64, (qy - py) as f64);
        let length = direction.length().max(1.0);
        (direction * (1.0 / length), (px * qy - py * qx) as f64 / length)
    }

    /// The segment pq as pixels, true to the pixel wherever it is in view, however far its ends are.
    pub fn path(&self, p: Exact, q: Exact) -> Vec<Point> {
        if self.axes == Axes::Log || p == q {
            return self.real_path(real(p), real(q));
        }
        let (direction, distance) = self.line(p, q);
        let foot = Vec2::new(direction.y, -direction.x) * distance;
        let reach = self.offset.length() + (self.rect.width() + self.rect.height()) / self.scale;
        let along = |end: Exact| {
            let [x, y] = self.difference(end);
            let along = Vec2::new(x as f64, y as f64).dot(direction);
            if along.abs() <= reach {
                self.place(end)
            } else {
                self.pixel(foot + direction * along.clamp(-reach, reach))
            }
        };
        vec![along(p), along(q)]
    }

    /// The whole line through p and q, as two pixels beyond the view. On linear axes only.
    pub fn whole_line(&self, p: Exact, q: Exact) -> [Point; 2] {
        let (direction, distance) = self.line(p, q);
        let foot = Vec2::new(direction.y, -direction.x) * distance;
        let reach = self.offset.length() + (self.rect.width() + self.rect.height()) / self.scale;
        [-reach, reach].map(|along| self.pixel(foot + direction * along))
    }

    /// The segment pq as pixels: a curve on log axes.
    pub fn real_path(&self, p: Vec2, q: Vec2) -> Vec<Point> {
        let mut path = vec![self.place_real(p)];
        self.extend_path(&mut path, p, q, if self.axes == Axes::Log { 16 } else { 0 });
        path
    }

    fn extend_path(&self, path: &mut Vec<Point>, p: Vec2, q: Vec2, depth: u8) {
        let (from, to) = (self.place_real(p), self.place_real(q));
        let span = Rect::from_points(from, to);
        if depth > 0 && span.width().min(span.height()) > 0.3 && span.overlaps(self.rect) {
            // Halve the longer side in log space. Weighing the ends avoids subtracting huge numbers.
            let (a, b) = if span.width() > span.height() { (p.x, q.x) } else { (p.y, q.y) };
            let half = ((1.0 + a) * (1.0 + b)).sqrt() - 1.0;
            let middle = p * ((b - half) / (b - a)) + q * ((half - a) / (b - a));
            let chord = to - from;
            let bulge = self.place_real(middle) - from;
            if chord.length() > 40.0 || chord.cross(bulge).abs() > 0.15 * chord.length() {
                self.extend_path(path, p, middle, depth - 1);
                return self.extend_path(path, middle, q, depth - 1);
            }
        }
        path.push(to);
    }

    /// The visible part of a convex polygon whose corners run anticlockwise.
    pub fn polygon(&self, corners: &[Exact]) -> Vec<Point> {
        let sides = (0..corners.len()).map(|i| (corners[i], corners[(i + 1) % corners.len()]));
        match self.axes {
            Axes::Linear => self.left_of(sides),
            Axes::Log => {
                clip::polygon(sides.flat_map(|(p, q)| self.path(p, q)).collect(), self.rect)
            }
        }
    }

    /// The visible part of all that lies above and to the right of a sail's corners.
    pub fn beyond(&self, corners: &[Exact]) -> Vec<Point> {
        let sides = corners.windows(2).map(|pair| (pair[1], pair[0]));
        match self.axes {
            Axes::Linear => self.left_of(sides.chain([([0, 0], [1, 0]), ([0, 1], [0, 0])])),
            Axes::Log => self.beyond_path(
                corners.windows(2).flat_map(|pair| self.path(pair[0], pair[1])).collect(),
            ),
        }
    }

    /// The visible part of all that lies above and to the right of a path from the x axis to the y axis.
    pub fn beyond_path(&self, mut path: Vec<Point>) -> Vec<Point> {
        let (Some(&first), Some(&last)) = (path.first(), path.last()) else { return path };
        let far = Point::new(self.rect.x1.max(first.x) + 1.0, self.rect.y0.min(last.y) - 1.0);
        path.extend([Point::new(last.x, far.y), far, Point::new(far.x, first.y)]);
        clip::polygon(path, self.rect)
    }

    /// The visible part of all that lies to the left of each line from p to q. On linear axes only.
    pub fn left_of(&self, lines: impl Iterator<Item = (Exact, Exact)>) -> Vec<Point> {
        lines.fold(self.rect.corners().to_vec(), |outline, (p, q)| {
            let (direction, distance) = self.line(p, q);
            clip::keep(&outline, |pixel| distance + direction.cross(self.beyond_anchor(pixel)))
        })
    }
}

/// An exact point as floats, still with y upwards.
pub fn real([x, y]: Exact) -> Vec2 {
    Vec2::new(x as f64, y as f64)
}
