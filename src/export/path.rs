//! Items as filled and stroked paths, for the formats that have no shapes of their own.

use skrifa::outline::OutlinePen;
use tiny_skia::{Path, PathBuilder};

use crate::scene::{Density, Item, Label, Pen, Point, Rect, RectExt, Role, Stamp, Vec2};

/// A format that paints paths and text.
pub trait Surface {
    type Path: OutlinePen + Default;
    fn fill(&mut self, path: Self::Path, role: Role, opacity: f32);
    fn stroke(&mut self, path: Self::Path, pen: Pen);
    /// It holds no matrix.
    fn text(&mut self, label: &Label);
    fn image(&mut self, density: &Density, rect: Rect, clip: Rect);
}

fn trace(path: &mut impl OutlinePen, points: impl IntoIterator<Item = Point>, closed: bool) {
    for (i, Point { x, y }) in points.into_iter().enumerate() {
        if i == 0 {
            path.move_to(x as f32, y as f32);
        } else {
            path.line_to(x as f32, y as f32);
        }
    }
    if closed {
        path.close();
    }
}

fn circle(path: &mut impl OutlinePen, centre: Point, radius: f64) {
    /// The length of the handles with which a cubic best follows a quarter circle.
    const HANDLE: f64 = 0.552_284_75;
    let mut arm = Vec2::new(radius, 0.0);
    trace(path, [centre + arm], false);
    for _ in 0..4 {
        let next = Vec2::new(-arm.y, arm.x);
        let [p, q, end] =
            [arm + next * HANDLE, next + arm * HANDLE, next].map(|offset| centre + offset);
        path.curve_to(p.x as f32, p.y as f32, q.x as f32, q.y as f32, end.x as f32, end.y as f32);
        arm = next;
    }
    path.close();
}

pub fn paint<S: Surface>(surface: &mut S, item: &Item) {
    let mut path = S::Path::default();
    match item {
        Item::Area { outline, role } => {
            trace(&mut path, outline.iter().copied(), true);
            surface.fill(path, *role, 1.0);
        }
        Item::Arrow(arrow) => arrow.taken_apart().iter().for_each(|part| paint(surface, part)),
        Item::Bars { rects, role, opacity } => {
            for rect in rects {
                trace(&mut path, rect.corners(), true);
            }
            surface.fill(path, *role, *opacity);
        }
        Item::Line { points, pen } => {
            trace(&mut path, points.iter().copied(), false);
            surface.stroke(path, *pen);
        }
        Item::Marks { centres, mark } => {
            for stamp in mark.stamps() {
                let mut path = S::Path::default();
                for &centre in centres {
                    match &stamp {
                        Stamp::Circle { radius, .. } => circle(&mut path, centre, *radius),
                        Stamp::Polygon { corners, .. } => {
                            trace(&mut path, corners.iter().map(|&c| centre + c), true);
                        }
                    }
                }
                let (Stamp::Circle { role, .. } | Stamp::Polygon { role, .. }) = stamp;
                surface.fill(path, role, 1.0);
            }
        }
        Item::Image { density, rect, clip } => surface.image(density, *rect, *clip),
        Item::Circle { centre, radius, pen } => {
            circle(&mut path, *centre, *radius);
            surface.stroke(path, *pen);
        }
        Item::Group { items, .. } => {
            for item in items {
                paint(surface, item);
            }
        }
        Item::Text(label) if label.text.has_matrix() => {
            label.taken_apart().iter().for_each(|part| paint(surface, part));
        }
        Item::Text(label) => surface.text(label),
    }
}

/// A path that is being traced.
#[derive(Default)]
pub struct Outline(PathBuilder);

impl Outline {
    /// None if there is nothing to paint.
    pub fn finish(self) -> Option<Path> {
        self.0.finish()
    }
}

impl OutlinePen for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }
    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }
    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }
    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }
    fn close(&mut self) {
        self.0.close();
    }
}
