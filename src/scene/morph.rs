//! A moment on the way from one picture of the plane to another.
//!
//! The frame glides, and what both pictures have stays in its place in the plane. The sail and the
//! arrows travel. All else fades, so that no dot slides through places where no lattice has one.

use super::{Arrow, Axes, Item, Label, Point, Rect, Role, Scene, Vec2, Viewport, clip};

/// Frames that differ by a larger factor, or lie more plots apart, only fade into each other.
const FURTHEST_GLIDE: f64 = 6.0;

/// A picture, and where its plane lies.
#[derive(Clone, Copy)]
pub struct Still<'a> {
    pub scene: &'a Scene,
    pub view: &'a Viewport,
}

pub struct Faded {
    pub item: Item,
    pub opacity: f32,
}

/// Takes the pixels of one picture to those of the moment.
#[derive(Clone, Copy)]
struct Glide {
    factor: f64,
    shift: Vec2,
    plot: Rect,
}

impl Glide {
    /// A `share` of the way from one frame to another.
    fn new(from: &Viewport, to: &Viewport, share: f64) -> Self {
        let factor = to.scale / from.scale;
        let shift = to.place([0, 0]).to_vec2() - from.place([0, 0]).to_vec2() * factor;
        let is_near = from.axes == to.axes
            && factor.max(1.0 / factor) < FURTHEST_GLIDE
            && (shift.length() / factor.min(1.0)) < FURTHEST_GLIDE * from.rect.size().max_side();
        let share = if is_near { share } else { 0.0 };
        Self {
            factor: 1.0 + (factor - 1.0) * share,
            shift: if is_near { shift * share } else { Vec2::ZERO },
            plot: from.rect,
        }
    }

    fn point(self, point: Point) -> Point {
        (point.to_vec2() * self.factor + self.shift).to_point()
    }

    fn points(self, points: &[Point]) -> Vec<Point> {
        points.iter().map(|&point| self.point(point)).collect()
    }

    /// What lies around the plot stays where it is.
    fn item(self, item: &Item) -> Vec<Item> {
        let plot = self.plot.inflate(0.5, 0.5);
        let is_inside = |points: &[Point]| points.iter().all(|&point| plot.contains(point));
        match item {
            Item::Marks { centres, mark } if is_inside(centres) => {
                let mut centres = self.points(centres);
                centres.retain(|&centre| plot.contains(centre));
                vec![Item::Marks { centres, mark: *mark }]
            }
            Item::Line { points, pen } if is_inside(points) => {
                let pieces = clip::polyline(&self.points(points), plot);
                pieces.into_iter().map(|points| Item::Line { points, pen: *pen }).collect()
            }
            Item::Area { outline, role } if is_inside(outline) => {
                vec![Item::Area { outline: clip::polygon(self.points(outline), plot), role: *role }]
            }
            Item::Arrow(arrow) => {
                arrow.taken_apart().iter().flat_map(|part| self.item(part)).collect()
            }
            Item::Text(label) if plot.contains(label.at) => {
                vec![Item::Text(Label { at: self.point(label.at), ..label.clone() })]
            }
            Item::Circle { centre, radius, pen } => {
                vec![Item::Circle { centre: self.point(*centre), radius: *radius, pen: *pen }]
            }
            _ => vec![item.clone()],
        }
    }
}

/// Each point travels to the one that is as far along the other list.
fn between(from: &[Point], to: &[Point], share: f64) -> Vec<Point> {
    let count = from.len().max(to.len());
    let at = |points: &[Point], k: usize| points[(2 * k + 1) * points.len() / (2 * count)];
    (0..count).map(|k| at(from, k).lerp(at(to, k), share)).collect()
}

/// The same corners, anticlockwise on screen from the one nearest to the bottom left.
fn in_order(outline: &[Point]) -> Vec<Point> {
    let mut corners = outline.to_vec();
    corners.dedup_by(|one, other| one.distance(*other) < 0.01);
    let first = (0..corners.len())
        .min_by(|&i, &j| (corners[i].x - corners[i].y).total_cmp(&(corners[j].x - corners[j].y)));
    corners.rotate_left(first.unwrap_or(0));
    if matches!(corners[..], [a, b, c, ..] if (b - a).cross(c - b) > 0.0) {
        corners[1..].reverse();
    }
    corners
}

/// The item on its way, if the two are one thing that travels.
fn travelling(from: &Item, to: &Item, share: f64) -> Option<Item> {
    let is_vector = |role: Role| matches!(role, Role::U | Role::V);
    match (from, to) {
        (Item::Line { points: old, pen }, Item::Line { points, pen: new })
            if pen == new && pen.role == Role::Ink && !pen.dashed =>
        {
            Some(Item::Line { points: between(old, points, share), pen: *pen })
        }
        (Item::Marks { centres: old, mark }, Item::Marks { centres, mark: new })
            if mark == new
                && (mark.role == Role::Ink
                    || is_vector(mark.role) && old.len() == 1 && centres.len() == 1) =>
        {
            Some(Item::Marks { centres: between(old, centres, share), mark: *mark })
        }
        (
            Item::Area { outline: old, role: Role::Triangle },
            Item::Area { outline, role: Role::Triangle },
        ) => {
            let [old, new] = [old, outline].map(|outline| in_order(outline));
            (old.len() == new.len())
                .then(|| Item::Area { outline: between(&old, &new, share), role: Role::Triangle })
        }
        (Item::Arrow(old), Item::Arrow(new)) if old.pen == new.pen && is_vector(new.pen.role) => {
            Some(Item::Arrow(Arrow {
                shaft: between(&old.shaft, &new.shaft, share),
                head: [0, 1, 2].map(|k| old.head[k].lerp(new.head[k], share)),
                ..*new
            }))
        }
        _ => None,
    }
}

/// The picture a `share` of the way from one to the other, bottom first.
pub fn moment(from: Still, to: Still, share: f64) -> Vec<Faded> {
    let onwards = Glide::new(from.view, to.view, share);
    let backwards = Glide::new(to.view, from.view, 1.0 - share);
    let is_grid =
        |item: &Item| matches!(item, Item::Marks { mark, .. } if mark.role == Role::Faint);
    let faded = |items: Vec<Item>, opacity: f64| {
        items.into_iter().map(move |item| Faded { item, opacity: opacity as f32 })
    };
    let mut leaving = from.scene.leaves();
    let mut moment = Vec::new();
    for item in to.scene.leaves() {
        let partner =
            leaving.iter().enumerate().find_map(|(k, &old)| match travelling(old, item, share) {
                Some(travelling) => Some((k, vec![travelling])),
                None if is_grid(old) && is_grid(item) => Some((k, backwards.item(item))),
                None => (old == item).then(|| (k, vec![item.clone()])),
            });
        match partner {
            Some((k, items)) => {
                leaving.remove(k);
                moment.extend(faded(items, 1.0));
            }
            None => moment.extend(faded(backwards.item(item), share)),
        }
    }
    moment.extend(leaving.into_iter().flat_map(|item| faded(onwards.item(item), 1.0 - share)));
    follow_the_sail(&mut moment, to);
    moment.sort_by_key(|faded| !matches!(faded.item, Item::Area { .. }));
    moment
}

/// One hull behind a sail that travels, in place of two that fade.
fn follow_the_sail(moment: &mut Vec<Faded>, to: Still) {
    let is_hull = |faded: &Faded| matches!(faded.item, Item::Area { role: Role::Hull, .. });
    let mut sails = moment.iter().filter_map(|faded| match &faded.item {
        Item::Line { points, pen } if pen.role == Role::Ink && !pen.dashed => {
            Some((points, faded.opacity))
        }
        _ => None,
    });
    let is_quadrant = to.view.axes == Axes::Log || to.view.is_at_origin();
    if let (Some((sail, 1.0)), None) = (sails.next(), sails.next())
        && is_quadrant
        && moment.iter().filter(|faded| is_hull(faded)).count() == 2
    {
        let item = Item::Area { outline: to.view.beyond_path(sail.clone()), role: Role::Hull };
        moment.retain(|faded| !is_hull(faded));
        moment.insert(0, Faded { item, opacity: 1.0 });
    }
}
