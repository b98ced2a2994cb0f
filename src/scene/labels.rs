//! Puts labels beside points so that they never overlap.

use super::{Align, Font, Item, Label, Mark, Pen, Point, Rect, Role, Scene, clip};
use crate::{
    scene::{Arrow, RectExt, Vec2},
    text::Text,
};

/// A label looking for a place.
pub struct Request {
    pub beside: Point,
    /// Wordings, best first.
    pub texts: Vec<Text>,
    pub font: Font,
    pub role: Role,
    /// An essential label may stand further off, and as a last resort on a line.
    pub essential: bool,
    /// Whether it stands on a plate of the ground, and so may cover a crowd of dots.
    pub plated: bool,
    /// The side of its point that it must keep to, if any.
    pub side: Option<Vec2>,
}

/// Grey marks smaller than this are background: a label prefers to miss them, but may replace them.
const BACKGROUND_RADIUS: f64 = 3.8;
/// Best first. The hull of a sail, to the upper right, is the emptiest side.
const DIRECTIONS: [[f64; 2]; 8] = [
    [1.0, -1.0],
    [1.0, 0.0],
    [0.0, -1.0],
    [1.0, 1.0],
    [-1.0, -1.0],
    [-1.0, 0.0],
    [0.0, 1.0],
    [-1.0, 1.0],
];
const LINE_COST: f64 = 100.0;
/// A dashed or faint line is only a guide: it gives way under a label.
const GUIDE_COST: f64 = 9.0;

fn is_background(mark: Mark) -> bool {
    mark.radius < BACKGROUND_RADIUS && matches!(mark.role, Role::Dot | Role::Faint)
}

/// What lies near one request.
#[derive(Default)]
struct Obstacles {
    solid: Vec<Rect>,
    segments: Vec<[Point; 2]>,
    guides: Vec<[Point; 2]>,
    dots: Vec<Point>,
}

impl Obstacles {
    fn within(scene: &Scene, taken: &[Rect], near: Rect, plated: bool) -> Self {
        let mut found = Self { solid: taken.to_vec(), ..Self::default() };
        for item in &scene.items {
            match item {
                Item::Line { points, pen } => {
                    let pairs = points
                        .windows(2)
                        .filter(|pair| near.overlaps(Rect::from_points(pair[0], pair[1])));
                    let list = if pen.dashed || pen.role == Role::Faint {
                        &mut found.guides
                    } else {
                        &mut found.segments
                    };
                    list.extend(pairs.map(|pair| [pair[0], pair[1]]));
                }
                Item::Arrow(Arrow { shaft, head, .. }) => {
                    found.segments.extend(shaft.array_windows().chain([&[head[1], head[2]]]));
                }
                Item::Marks { centres, mark } if mark.role != Role::Faint => {
                    let close = centres.iter().filter(|&&centre| near.contains(centre));
                    if is_background(*mark) || (plated && mark.radius < 5.5) {
                        found.dots.extend(close);
                    } else {
                        found.solid.extend(close.map(|&centre| Rect::around(centre, mark.radius)));
                    }
                }
                _ => {}
            }
        }
        found
    }

    fn cost(&self, rect: Rect) -> Option<f64> {
        if self.solid.iter().any(|solid| solid.overlaps(rect)) {
            return None;
        }
        let padded = rect.grown(2.0);
        let crossing = |segments: &[[Point; 2]], cost: f64| {
            if segments.iter().any(|&[p, q]| clip::segment(p, q, padded).is_some()) {
                cost
            } else {
                0.0
            }
        };
        let covered = self.dots.iter().filter(|&&dot| padded.contains(dot)).count();
        Some(
            crossing(&self.segments, LINE_COST)
                + crossing(&self.guides, GUIDE_COST)
                + 2.0 * covered.min(4) as f64,
        )
    }
}

impl Request {
    /// The label standing off in one direction.
    fn candidate(
        &self,
        text: &Text,
        font: Font,
        width: f64,
        [x, y]: [f64; 2],
        gap: f64,
    ) -> (Label, Rect) {
        let half = Vec2::new(width / 2.0, 0.58 * font.size);
        let gap = if x * y == 0.0 { gap + 3.0 } else { gap };
        let centre = self.beside + Vec2::new(x * (gap + half.x), y * (gap + half.y - 2.0));
        // Anchored on the side of its point, it stays near it in TeX's narrower font.
        let align = if x > 0.0 {
            Align::Left
        } else if x < 0.0 {
            Align::Right
        } else {
            Align::Centre
        };
        let at = Point::new(centre.x - x * half.x, centre.y);
        let label = Label { at, align, text: text.clone(), font, role: self.role };
        (label, Rect::from_points(centre - half, centre + half))
    }

    fn best(&self, scene: &Scene, taken: &[Rect], bounds: Rect) -> Option<(Label, Rect)> {
        let gaps: &[f64] = if self.essential { &[9.0, 17.0, 30.0, 44.0] } else { &[7.0, 12.0] };
        let mut best: Option<(f64, (Label, Rect))> = None;
        // Smaller letters are a lesser loss than a shorter wording.
        let smaller = self
            .essential
            .then_some(Font { size: (0.8 * self.font.size).max(Font::LEAST_SIZE), ..self.font });
        let fonts = || std::iter::once(self.font).chain(smaller);
        let wordings = self.texts.iter().flat_map(|text| fonts().map(move |font| (text, font)));
        for (rank, (text, font)) in wordings.enumerate() {
            let width = font.width(text);
            let near = Rect::around(self.beside, 72.0).without_margins(-width, 0.0, -width, 0.0);
            let obstacles = Obstacles::within(scene, taken, near, self.plated);
            let places = gaps
                .iter()
                .flat_map(|&gap| DIRECTIONS.map(|direction| (gap, direction)))
                .filter(|(_, [x, y])| self.side.is_none_or(|side| side.x * x + side.y * y > 0.0));
            for (order, (gap, direction)) in places.enumerate() {
                let base = 20.0 * rank as f64 + 0.5 * order as f64;
                if best.as_ref().is_some_and(|(least, _)| *least <= base) {
                    return best.map(|(_, found)| found);
                }
                let (label, rect) = self.candidate(text, font, width, direction, gap);
                if bounds.contains_rect(rect)
                    && let Some(cost) = obstacles.cost(rect)
                    && (self.essential || cost < LINE_COST)
                    && best.as_ref().is_none_or(|(least, _)| base + cost < *least)
                {
                    best = Some((base + cost, (label, rect)));
                }
            }
        }
        best.map(|(_, found)| found)
    }
}

/// Places what it can inside `bounds`, in order, and clears background dots and guides from under the text.
pub fn place(scene: &mut Scene, bounds: Rect, requests: &[Request]) {
    let mut taken: Vec<Rect> = scene.labels().map(|label| label.bounds().grown(2.0)).collect();
    let fixed = taken.len();
    for request in requests.iter().filter(|request| bounds.grown(1.0).contains(request.beside)) {
        if let Some((label, rect)) = request.best(scene, &taken, bounds) {
            taken.push(rect.grown(2.5));
            if request.plated {
                scene.area(rect.grown(1.5).corners().to_vec(), Role::Ground);
            }
            lead(scene, request, rect);
            scene.items.push(Item::Text(label));
        }
    }
    clear_under(scene, &taken[fixed..]);
}

/// A thin line from a point to its label, if that had to stand far off.
fn lead(scene: &mut Scene, request: &Request, label: Rect) {
    let Point { x, y } = request.beside;
    let end = Point::new(
        x.clamp(label.x0 - 3.0, label.x1 + 3.0),
        y.clamp(label.y0 - 1.0, label.y1 + 1.0),
    );
    let length = (end - request.beside).length();
    if length > 17.0 {
        scene.line(&[request.beside.lerp(end, 7.0 / length), end], Pen::solid(request.role, 0.7));
    }
}

fn clear_under(scene: &mut Scene, labels: &[Rect]) {
    if labels.is_empty() {
        return;
    }
    for item in std::mem::take(&mut scene.items) {
        match item {
            Item::Marks { mut centres, mark } if is_background(mark) => {
                centres.retain(|&centre| !labels.iter().any(|rect| rect.contains(centre)));
                scene.marks(centres, mark);
            }
            Item::Line { points, pen } if pen.dashed || pen.role == Role::Faint => {
                let pieces = labels.iter().fold(vec![points], |pieces, &rect| {
                    pieces.iter().flat_map(|piece| clip::outside(piece, rect)).collect()
                });
                scene.items.extend(pieces.into_iter().map(|points| Item::Line { points, pen }));
            }
            other => scene.items.push(other),
        }
    }
}
