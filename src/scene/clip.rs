//! Cutting lines and areas to a rectangle. Far points bend lines on screen and overflow TeX.

use super::{Point, Rect};

/// How far inside each side of a rectangle a point is.
fn depth(rect: Rect, side: usize, point: Point) -> f64 {
    match side {
        0 => point.x - rect.x0,
        1 => rect.x1 - point.x,
        2 => point.y - rect.y0,
        _ => rect.y1 - point.y,
    }
}

/// Where a linear function vanishes between two points, measured from the nearer one for precision.
fn crossing(p: Point, at_p: f64, q: Point, at_q: f64) -> Point {
    if at_p.abs() <= at_q.abs() {
        p.lerp(q, at_p / (at_p - at_q))
    } else {
        q.lerp(p, at_q / (at_q - at_p))
    }
}

fn clamp(rect: Rect, point: Point) -> Point {
    Point::new(point.x.clamp(rect.x0, rect.x1), point.y.clamp(rect.y0, rect.y1))
}

pub fn segment(mut p: Point, mut q: Point, rect: Rect) -> Option<[Point; 2]> {
    for side in 0..4 {
        let at_p = depth(rect, side, p);
        let at_q = depth(rect, side, q);
        match (at_p >= 0.0, at_q >= 0.0) {
            (true, true) => {}
            (true, false) => q = crossing(p, at_p, q, at_q),
            (false, true) => p = crossing(p, at_p, q, at_q),
            (false, false) => return None,
        }
    }
    (p.x + p.y + q.x + q.y).is_finite().then(|| [clamp(rect, p), clamp(rect, q)])
}

/// The visible pieces of a polyline, without steps too short to see.
pub fn polyline(points: &[Point], rect: Rect) -> Vec<Vec<Point>> {
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    for [from, to] in points.windows(2).filter_map(|pair| segment(pair[0], pair[1], rect)) {
        let gap = |piece: &[Point], point: Point| (piece[piece.len() - 1] - point).length();
        match pieces.last_mut() {
            Some(piece) if gap(piece, from) < 0.5 => {
                if gap(piece, to) >= 0.4 {
                    piece.push(to);
                }
            }
            _ if (to - from).length() < 0.4 => pieces.push(vec![from]),
            _ => pieces.push(vec![from, to]),
        }
    }
    pieces.retain(|piece| piece.len() > 1);
    pieces
}

/// The pieces of a polyline that lie outside a rectangle.
pub fn outside(points: &[Point], rect: Rect) -> Vec<Vec<Point>> {
    let mut pieces = Vec::new();
    let mut piece: Vec<Point> = points.iter().take(1).copied().collect();
    for pair in points.windows(2) {
        if let Some([entry, exit]) = segment(pair[0], pair[1], rect) {
            piece.push(entry);
            pieces.push(std::mem::replace(&mut piece, vec![exit]));
        }
        piece.push(pair[1]);
    }
    pieces.push(piece);
    pieces.retain(|piece| piece.len() > 1 && (piece[0] - piece[piece.len() - 1]).length() > 1.0);
    pieces
}

/// The part of a polygon where a linear function is not negative.
pub fn keep(outline: &[Point], inside: impl Fn(Point) -> f64) -> Vec<Point> {
    let mut kept = Vec::with_capacity(outline.len() + 1);
    for (i, &p) in outline.iter().enumerate() {
        let q = outline[(i + 1) % outline.len()];
        let at_p = inside(p);
        let at_q = inside(q);
        if at_p >= 0.0 {
            kept.push(p);
        }
        if at_p * at_q < 0.0 {
            kept.push(crossing(p, at_p, q, at_q));
        }
    }
    kept
}

pub fn polygon(outline: Vec<Point>, rect: Rect) -> Vec<Point> {
    let cut =
        (0..4).fold(outline, |outline, side| keep(&outline, |point| depth(rect, side, point)));
    cut.into_iter().map(|point| clamp(rect, point)).collect()
}
