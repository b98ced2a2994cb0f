//! Puts labels beside points, so that they overlap neither each other nor each other's leaders.
//!
//! No label removes a point. It moves, shortens or takes a leader, and at worst lets dots show
//! through. Only the faint grid and guide lines give way.

use super::{
    Align, Arrow, Density, Font, Item, Label, Meaning, Missing, Pen, Point, Rect, RectExt, Role,
    Scene, Vec2, clip,
};
use crate::{scene::Size, text::Text};

/// How much a label matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weight {
    /// It takes a free place nearby, or none.
    Plain,
    /// It may stand further off, and as a last resort on a line or among dots.
    Helpful,
    /// The same, and if it finds no place, the scene lacks it.
    Essential,
}

/// A label looking for a place.
pub struct Request {
    pub beside: Point,
    /// Wordings, best first.
    pub texts: Vec<Text>,
    pub font: Font,
    pub role: Role,
    pub weight: Weight,
    /// The side of its point that it must keep to, if any.
    pub side: Option<Vec2>,
}

/// Smaller marks, or more of one kind, are a crowd of dots that cannot always be avoided.
const CROWD_RADIUS: f64 = 3.8;
const CROWD_COUNT: usize = 60;
/// Best first. The hull of a sail, to the upper right, is the emptiest side.
const DIRECTIONS: [[f64; 2]; 12] = [
    [1.0, -1.0],
    [1.0, 0.0],
    [0.0, -1.0],
    [1.0, 1.0],
    [-1.0, -1.0],
    [-1.0, 0.0],
    [0.0, 1.0],
    [-1.0, 1.0],
    [1.0, -0.5],
    [1.0, 0.5],
    [-1.0, -0.5],
    [-1.0, 0.5],
];
const NEAR_GAPS: [f64; 4] = [4.0, 7.0, 12.0, 17.0];
const FAR_GAPS: [f64; 8] = [6.0, 9.0, 13.0, 18.0, 30.0, 44.0, 70.0, 110.0];
/// Nearer than this, a label crowds its point, which is worth it only to be plainly its own.
const USUAL_GAP: f64 = 7.0;
/// A label further off than this gets a leader, and so does one that is nearer to another point.
const LEADER_FROM: f64 = 17.0;
/// A shorter leader would not be seen.
const SHORTEST_LEADER: f64 = 12.0;
/// Smaller marks are specks of a texture, which nobody takes for the point of a label.
const SPECK_RADIUS: f64 = 1.2;
/// The costs of a place: for each pixel of gap, for each step down in size or wording, and for what it lies on.
const GAP_COST: f64 = 0.6;
const WORDING_COST: f64 = 20.0;
const GUIDE_COST: f64 = 9.0;
const CROWDING_COST: f64 = 8.0;
const LEADER_COST: f64 = 12.0;
const CROWD_COST: f64 = 70.0;
const DOT_COST: f64 = 12.0;
const LINE_COST: f64 = 100.0;

const fn is_guide(pen: Pen) -> bool {
    pen.dashed || matches!(pen.role, Role::Faint)
}

/// A place for a label.
struct Placed {
    label: Label,
    rect: Rect,
    leader: Option<[Point; 2]>,
}

/// The text and the leaders so far.
#[derive(Default)]
struct Taken {
    labels: Vec<Rect>,
    leaders: Vec<[Point; 2]>,
}

fn crosses(segments: &[[Point; 2]], rect: Rect) -> bool {
    segments.iter().any(|&[p, q]| clip::segment(p, q, rect).is_some())
}

impl Taken {
    fn allows(&self, rect: Rect, leader: Option<[Point; 2]>) -> bool {
        let is_clear = |&label: &Rect| !label.overlaps(rect) && !crosses(leader.as_slice(), label);
        self.labels.iter().all(is_clear) && !crosses(&self.leaders, rect.grown(2.0))
    }
}

/// What lies near one request.
#[derive(Default)]
struct Obstacles<'a> {
    marks: Vec<Rect>,
    segments: Vec<[Point; 2]>,
    guides: Vec<[Point; 2]>,
    dots: Vec<Rect>,
    /// Those that a label might be taken to name.
    points: Vec<Point>,
    images: Vec<(&'a Density, Rect)>,
}

impl<'a> Obstacles<'a> {
    fn within(scene: &'a Scene, near: Rect) -> Self {
        let mut found = Self::default();
        let close = |points: &'a [Point]| {
            points
                .array_windows()
                .copied()
                .filter(move |&[p, q]| near.overlaps(Rect::from_points(p, q)))
        };
        for item in &scene.items {
            match item {
                Item::Line { points, pen } if is_guide(*pen) => found.guides.extend(close(points)),
                Item::Line { points, .. } => found.segments.extend(close(points)),
                Item::Arrow(Arrow { shaft, head, .. }) => {
                    found.segments.extend(close(shaft).chain(close(head)));
                }
                Item::Marks { centres, mark } if mark.role != Role::Faint => {
                    let is_crowd = mark.radius < CROWD_RADIUS || centres.len() > CROWD_COUNT;
                    let list = if is_crowd { &mut found.dots } else { &mut found.marks };
                    let centres = centres.iter().filter(|&&centre| near.contains(centre));
                    list.extend(centres.clone().map(|&centre| Rect::around(centre, mark.radius)));
                    found.points.extend(centres.filter(|_| mark.radius >= SPECK_RADIUS));
                }
                Item::Circle { centre, radius, .. } => {
                    found.marks.push(Rect::around(*centre, 0.85 * radius));
                }
                Item::Image { density, rect, .. } => found.images.push((density, *rect)),
                _ => {}
            }
        }
        found
    }

    /// Whether the label of a point would stand nearer to another. That of a line never does.
    fn misleads(&self, own: Point, label: Rect) -> bool {
        let distance = |point: Point| label.nearest_to(point).distance(point);
        let is_own = |point: &Point| point.distance(own) < 1.0;
        self.points.iter().any(is_own)
            && self.points.iter().any(|point| !is_own(point) && distance(*point) < distance(own))
    }

    fn cost(&self, rect: Rect) -> Option<f64> {
        if self.marks.iter().any(|mark| mark.overlaps(rect)) {
            return None;
        }
        let crossing = |segments: &[[Point; 2]], cost: f64| {
            if crosses(segments, rect.grown(2.0)) { cost } else { 0.0 }
        };
        let inked = self.images.iter().map(|&(density, whole)| density.inked_samples(whole, rect));
        let covered =
            self.dots.iter().filter(|dot| dot.overlaps(rect)).count() + inked.sum::<usize>();
        let crowd = if covered > 0 { CROWD_COST + DOT_COST * covered as f64 } else { 0.0 };
        Some(crossing(&self.segments, LINE_COST) + crossing(&self.guides, GUIDE_COST) + crowd)
    }
}

impl Request {
    /// The room of a text that stands off in one direction.
    fn standing_off(&self, size: Size, [x, y]: [f64; 2], gap: f64) -> Rect {
        let gap = if (x * y).abs() < 1.0 { gap + 3.0 } else { gap };
        let offset = Vec2::new(x * (gap + size.width / 2.0), y * (gap + size.height / 2.0 - 2.0));
        Rect::from_center_size(self.beside + offset, size)
    }

    /// A thin line from the point to its label, if there is this much room for it.
    fn leader(&self, label: Rect, least: f64) -> Option<[Point; 2]> {
        let end = label.inflate(3.0, 1.0).nearest_to(self.beside);
        let length = end.distance(self.beside);
        (length > least).then(|| [self.beside.lerp(end, 6.0 / length), end])
    }

    fn best(&self, scene: &Scene, taken: &Taken, bounds: Rect) -> Option<Placed> {
        let gaps: &[f64] = if self.weight > Weight::Plain { &FAR_GAPS } else { &NEAR_GAPS };
        let widest =
            self.texts.iter().map(|text| self.font.measure(text).width).fold(0.0, f64::max);
        let near = Rect::around(self.beside, gaps[gaps.len() - 1] + 30.0).inflate(widest, 0.0);
        // In a crowd most labels find no free place, and never ask what lies there.
        let obstacles = std::cell::LazyCell::new(|| Obstacles::within(scene, near));
        let mut least = if self.weight > Weight::Plain { f64::INFINITY } else { CROWD_COST };
        let mut best = None;
        // Smaller letters are a lesser loss than a shorter wording.
        let smaller = (self.weight > Weight::Plain).then_some(self.font.smaller(Font::LEAST_SIZE));
        let fonts = || std::iter::once(self.font).chain(smaller);
        let wordings = self.texts.iter().flat_map(|text| fonts().map(move |font| (text, font)));
        for (rank, (text, font)) in wordings.enumerate() {
            let size = font.measure(text);
            let directions = (0..)
                .zip(DIRECTIONS)
                .filter(|(_, [x, y])| self.side.is_none_or(|side| side.x * x + side.y * y > 0.0));
            for (gap, (order, direction)) in
                gaps.iter().flat_map(|&gap| directions.clone().map(move |way| (gap, way)))
            {
                let crowding = if gap < USUAL_GAP { CROWDING_COST } else { 0.0 };
                let base = WORDING_COST * rank as f64
                    + GAP_COST * gap
                    + crowding
                    + 0.25 * f64::from(order);
                let rect = self.standing_off(size, direction, gap);
                if base >= least || !bounds.contains_rect(rect) || !taken.allows(rect, None) {
                    continue;
                }
                let misleads = obstacles.misleads(self.beside, rect);
                let leader =
                    self.leader(rect, if misleads { SHORTEST_LEADER } else { LEADER_FROM });
                let base = base + leader.map_or(0.0, |_| LEADER_COST);
                if (leader.is_some() || !misleads)
                    && taken.allows(rect, leader)
                    && let Some(cost) = obstacles.cost(rect).filter(|cost| base + cost < least)
                {
                    // Anchored on the side of its point, it stays near it in TeX's narrower font.
                    let align = match direction[0] {
                        0.0 => Align::Centre,
                        ..0.0 => Align::Right,
                        _ => Align::Left,
                    };
                    let at = Point::new(rect.x0 + align.share() * size.width, rect.center().y);
                    let label = Label { at, align, text: text.clone(), font, role: self.role };
                    least = base + cost;
                    best = Some(Placed { label, rect, leader });
                }
            }
        }
        best
    }
}

/// Places what it can inside `bounds` and off what is `covered`, in order.
pub fn place(scene: &mut Scene, bounds: Rect, covered: &[Rect], requests: &[Request]) {
    let labels = scene
        .labels()
        .map(|label| label.bounds().grown(2.0))
        .chain(covered.iter().copied())
        .collect();
    let mut taken = Taken { labels, leaders: Vec::new() };
    let fixed = taken.labels.len();
    for request in requests.iter().filter(|request| bounds.grown(1.0).contains(request.beside)) {
        match request.best(scene, &taken, bounds) {
            Some(Placed { label, rect, leader }) => {
                taken.labels.push(rect.grown(2.5));
                taken.leaders.extend(leader);
                let lines = leader.map(|ends| Item::Line {
                    points: ends.to_vec(),
                    pen: Pen::solid(request.role, 0.7),
                });
                scene.items.extend(
                    lines.map(|line| Item::Group { meaning: Meaning::Leader, items: vec![line] }),
                );
                scene.items.push(Item::Text(label));
            }
            None if request.weight == Weight::Essential => {
                scene
                    .report_missing(Missing::Label(request.texts[request.texts.len() - 1].clone()));
            }
            None => {}
        }
    }
    clear_guides(scene, &taken.labels[fixed..]);
}

fn clear_guides(scene: &mut Scene, labels: &[Rect]) {
    if labels.is_empty() {
        return;
    }
    for item in std::mem::take(&mut scene.items) {
        match item {
            Item::Marks { mut centres, mark } if mark.role == Role::Faint => {
                centres.retain(|&centre| !labels.iter().any(|rect| rect.contains(centre)));
                scene.marks(centres, mark);
            }
            Item::Line { points, pen } if is_guide(pen) => {
                let pieces = labels.iter().fold(vec![points], |pieces, &rect| {
                    pieces.iter().flat_map(|piece| clip::outside(piece, rect)).collect()
                });
                scene.items.extend(pieces.into_iter().map(|points| Item::Line { points, pen }));
            }
            other => scene.items.push(other),
        }
    }
}
