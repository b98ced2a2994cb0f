//! kurbo's geometry. A [`Point`] is a pixel, with y downwards. A [`Vec2`] is a step between pixels,
//! or a place in the plane that is drawn, with y upwards.

pub use kurbo::{Point, Rect, Size, Vec2};

/// What kurbo's rectangles lack.
pub trait RectExt: Sized {
    /// Its point that is nearest to another.
    fn nearest_to(&self, point: Point) -> Point;

    fn around(centre: Point, radius: f64) -> Self;
    /// Clockwise from the top left.
    fn corners(self) -> [Point; 4];
    fn grown(self, by: f64) -> Self;
    /// Never less than one pixel each way.
    fn without_margins(self, left: f64, top: f64, right: f64, bottom: f64) -> Self;
    /// Number `k` of the cells that fill it line by line, from its top left.
    fn cell(self, k: usize, columns: usize, size: Size) -> Self;
    /// A line across it, `down` pixels below its top.
    fn slot(self, down: f64) -> Self;
    /// `None` if they share no area.
    fn common_part(self, other: Self) -> Option<Self>;
}

impl RectExt for Rect {
    fn nearest_to(&self, Point { x, y }: Point) -> Point {
        Point::new(x.clamp(self.x0, self.x1), y.clamp(self.y0, self.y1))
    }

    fn around(centre: Point, radius: f64) -> Self {
        Self::from_center_size(centre, Size::new(2.0 * radius, 2.0 * radius))
    }

    fn corners(self) -> [Point; 4] {
        let Self { x0, y0, x1, y1 } = self;
        [(x0, y0), (x1, y0), (x1, y1), (x0, y1)].map(Point::from)
    }

    fn grown(self, by: f64) -> Self {
        self.inflate(by, by)
    }

    fn without_margins(self, left: f64, top: f64, right: f64, bottom: f64) -> Self {
        let x0 = self.x0 + left;
        let y0 = self.y0 + top;
        Self::new(x0, y0, (self.x1 - right).max(x0 + 1.0), (self.y1 - bottom).max(y0 + 1.0))
    }

    fn cell(self, k: usize, columns: usize, size: Size) -> Self {
        let offset =
            Vec2::new((k % columns) as f64 * size.width, (k / columns) as f64 * size.height);
        Self::from_origin_size(self.origin() + offset, size)
    }

    fn slot(self, down: f64) -> Self {
        Self { y0: self.y0 + down, y1: self.y0 + down, ..self }
    }

    fn common_part(self, other: Self) -> Option<Self> {
        Some(self.intersect(other)).filter(|both| !both.is_zero_area())
    }
}

/// The outline of a card, clockwise.
pub fn rounded(rect: Rect) -> Vec<Point> {
    let radius = (rect.size().min_side() / 5.0).min(8.0);
    let corners = (2_u8..).zip(rect.grown(-radius).corners());
    let arcs = corners.flat_map(|(quarter, centre)| {
        let angle =
            move |k: u8| (f64::from(quarter) + f64::from(k) / 4.0) * std::f64::consts::FRAC_PI_2;
        (0..=4).map(move |k| centre + Vec2::from_angle(angle(k)) * radius)
    });
    arcs.collect()
}
