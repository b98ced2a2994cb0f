//! The part of a cloud that is in view: as dots if they are few, and else as a density image.

use std::sync::Arc;

use super::{Cloud, Member, Subject};
use crate::{
    figures::kit::plane::Plane,
    scene::{Density, Item, Mark, Point, Rect, RectExt, Shade, Shape, Vec2, Viewport},
    text::{Text, ToText, text},
};

/// More dots than this make a frame slow.
const MOST_DOTS: usize = 3000;
/// The most cells along a side of an image.
const MOST_CELLS: f64 = 1400.0;

/// The lattices at one point of the plane.
struct Dot {
    at: [f32; 2],
    members: Vec<Member>,
}

/// Square cells over a part of the plane.
#[derive(Clone, Copy)]
struct Cells {
    left: f64,
    top: f64,
    side: f64,
    columns: usize,
    rows: usize,
}

impl Cells {
    fn over(view: &Viewport, subject: Subject, points: usize) -> Self {
        let [top_left, _, bottom_right, _] = view.rect.corners().map(|corner| view.real_at(corner));
        let (width, height) = (view.rect.width(), view.rect.height());
        // Few points get larger cells, so that each can be seen.
        let pixels = (0.45 * (width * height / points as f64).sqrt())
            .clamp(1.0, 2.5)
            .max(width.max(height) / MOST_CELLS);
        let mut cells = Self {
            left: top_left.x,
            top: top_left.y,
            side: pixels / view.scale,
            columns: 0,
            rows: 0,
        };
        if matches!(subject, Subject::Star { .. }) {
            // Cells that hold unequal numbers of points of ℤ² would draw stripes.
            cells = Self {
                left: cells.left.floor() - 0.5,
                top: cells.top.ceil() + 0.5,
                side: cells.side.round().max(1.0),
                ..cells
            };
        }
        let count =
            |length: f64| (length / cells.side).ceil().clamp(1.0, 2.0 * MOST_CELLS) as usize;
        Self {
            columns: count(bottom_right.x - cells.left),
            rows: count(cells.top - bottom_right.y),
            ..cells
        }
    }

    fn holding(&self, x: f64, y: f64) -> Option<usize> {
        let (column, row) = ((x - self.left) / self.side, (self.top - y) / self.side);
        let is_inside =
            column >= 0.0 && row >= 0.0 && column < self.columns as f64 && row < self.rows as f64;
        is_inside.then(|| row as usize * self.columns + column as usize)
    }

    fn rect(&self, view: &Viewport) -> Rect {
        let far = Vec2::new(
            self.left + self.side * self.columns as f64,
            self.top - self.side * self.rows as f64,
        );
        Rect::from_points(view.place_real(Vec2::new(self.left, self.top)), view.place_real(far))
    }
}

/// What fell into one cell: how many of each layer, and the last of them.
#[derive(Clone, Copy, Default)]
struct Tally {
    counts: [u16; 2],
    last: u32,
}

impl Tally {
    /// The second layer lies on top.
    fn layer(self) -> usize {
        usize::from(self.counts[1] > 0)
    }
}

enum Content {
    Dots(Vec<Dot>),
    Image { cells: Cells, tallies: Vec<Tally>, density: Arc<Density> },
}

/// It is kept in the coordinates of the plane, so it can be drawn after the view has moved.
pub struct Binned {
    pub cloud: Arc<Cloud>,
    content: Content,
    /// How many points were in view, and how many not.
    inside: usize,
    outside: usize,
}

fn shades(tallies: &[Tally], subject: Subject) -> Vec<Shade> {
    let mean = |layer: usize| {
        let counts = tallies.iter().map(|tally| u64::from(tally.counts[layer]));
        counts.clone().sum::<u64>() as f32 / counts.filter(|&count| count > 0).count().max(1) as f32
    };
    // The few bad shapes must show on top of the many good ones.
    let opacities = if subject == Subject::Shapes(crate::math::Filter::All) {
        [(0.15, 0.5), (0.7, 1.0)]
    } else {
        [(0.25, 0.9); 2]
    };
    let tables = [0, 1].map(|layer| {
        let ((least, most), mean) = (opacities[layer], mean(layer).max(1.0));
        let shade = |count: u16| {
            Shade::new(layer, most - (most - least) * (-f32::from(count) / (1.3 * mean)).exp())
        };
        std::iter::once(Shade::default()).chain((1..2048).map(shade)).collect::<Vec<Shade>>()
    });
    tallies
        .iter()
        .map(|tally| tables[tally.layer()][usize::from(tally.counts[tally.layer()]).min(2047)])
        .collect()
}

impl Binned {
    pub fn new(cloud: Arc<Cloud>, view: &Viewport) -> Self {
        let [top_left, _, bottom_right, _] = view.rect.corners().map(|corner| view.real_at(corner));
        let visible = Rect::from_points(top_left.to_point(), bottom_right.to_point());
        let (mut few, mut inside, mut outside) = (Vec::new(), 0, 0);
        cloud.for_each(|member, at @ [x, y]| {
            if visible.contains(Point::new(x.into(), y.into())) {
                inside += 1;
                if inside <= MOST_DOTS {
                    few.push((at, member));
                }
            } else {
                outside += usize::from(!x.is_nan());
            }
        });
        let content = if inside <= MOST_DOTS {
            few.sort_by_key(|&(at, member): &([f32; 2], Member)| {
                (member.layer, at.map(f32::to_bits))
            });
            let same = few.chunk_by(|one, other| {
                one.0.map(f32::to_bits) == other.0.map(f32::to_bits) && one.1.layer == other.1.layer
            });
            Content::Dots(
                same.map(|same| Dot {
                    at: same[0].0,
                    members: same.iter().map(|&(_, member)| member).collect(),
                })
                .collect(),
            )
        } else {
            Self::image(&cloud, Cells::over(view, cloud.subject, inside))
        };
        Self { cloud, content, inside, outside }
    }

    fn image(cloud: &Cloud, cells: Cells) -> Content {
        let mut tallies = vec![Tally::default(); cells.columns * cells.rows];
        cloud.for_each(|member, [x, y]| {
            if let Some(cell) = cells.holding(x.into(), y.into()) {
                let tally = &mut tallies[cell];
                tally.counts[member.layer] = tally.counts[member.layer].saturating_add(1);
                tally.last = member.index;
            }
        });
        let density = Density {
            width: cells.columns,
            height: cells.rows,
            roles: cloud.subject.roles(),
            shades: shades(&tallies, cloud.subject),
        };
        Content::Image { cells, tallies, density: Arc::new(density) }
    }

    /// How many points are not in view, if any. A sample can only give their share.
    pub fn outside(&self) -> Option<Text> {
        let percent =
            (100.0 * self.outside as f64 / (self.inside + self.outside) as f64).round() as u8;
        (self.outside > 0).then(|| match percent {
            _ if !self.cloud.is_sample() => self.outside.to_text(),
            0 => text!("under 1 %"),
            100 => text!("over 99 %"),
            _ => text!("about {percent} %", percent),
        })
    }

    pub const fn is_image(&self) -> bool {
        matches!(self.content, Content::Image { .. })
    }

    /// `shapes` and `names` are those of the two layers; `noun` is what a point stands for.
    pub fn draw(&self, plane: &mut Plane, shapes: [Shape; 2], names: &[Text; 2], noun: &str) {
        let (view, roles) = (plane.view, self.cloud.subject.roles());
        for layer in (0..2).filter(|&layer| !names[layer].is_empty()) {
            plane.legend.key(Mark::new(shapes[layer], 4.0, roles[layer]), &names[layer]);
        }
        let remark = match &self.content {
            Content::Image { cells, density, .. } => {
                let rect = cells.rect(&view);
                plane.scene.items.extend(rect.common_part(view.rect).map(|clip| Item::Image {
                    density: Arc::clone(density),
                    rect,
                    clip,
                }));
                Some(text!("Denser colour: more {noun}", noun))
            }
            Content::Dots(dots) => {
                let room =
                    (view.rect.width() * view.rect.height() / dots.len().max(1) as f64).sqrt();
                let radius = (0.12 * room).clamp(1.5, plane.scaled(4.5));
                for (layer, is_shared) in [(0, false), (0, true), (1, false), (1, true)] {
                    let group = dots.iter().filter(|dot| {
                        dot.members[0].layer == layer && (dot.members.len() > 1) == is_shared
                    });
                    let centres = group.map(|dot| place(&view, dot.at)).collect();
                    plane.marks(
                        centres,
                        Mark::new(
                            shapes[layer],
                            radius * if is_shared { 1.2 } else { 0.8 },
                            roles[layer],
                        ),
                    );
                }
                dots.iter()
                    .any(|dot| dot.members.len() > 1)
                    .then(|| text!("Larger dot: several {noun}", noun))
            }
        };
        for note in self.cloud.caveat().into_iter().chain(remark) {
            plane.legend.note(note);
        }
    }

    /// The points under a pixel, or one of them and how many there are.
    pub fn at(&self, view: &Viewport, pointer: Point, reach: f64) -> Option<Hit> {
        match &self.content {
            Content::Dots(dots) => {
                let distance = |dot: &&Dot| (place(view, dot.at) - pointer).length();
                let nearest = dots
                    .iter()
                    .filter(|dot| distance(dot) < reach)
                    .min_by(|one, other| distance(one).total_cmp(&distance(other)))?;
                let same = dots
                    .iter()
                    .filter(|dot| dot.at.map(f32::to_bits) == nearest.at.map(f32::to_bits));
                let members: Vec<Member> =
                    same.flat_map(|dot| dot.members.iter().copied()).collect();
                Some(Hit { count: members.len(), members })
            }
            Content::Image { cells, tallies, .. } => {
                let around = [0.0, 1.5, -1.5, 3.0, -3.0];
                let near = around
                    .into_iter()
                    .flat_map(|x| around.map(|y| view.real_at(pointer + Vec2::new(x, y))));
                let tally = near
                    .filter_map(|at| Some(tallies[cells.holding(at.x, at.y)?]))
                    .find(|tally| tally.counts != [0, 0])?;
                Some(Hit {
                    members: vec![Member { layer: tally.layer(), index: tally.last }],
                    count: tally.counts.iter().map(|&count| usize::from(count)).sum(),
                })
            }
        }
    }
}

pub struct Hit {
    pub members: Vec<Member>,
    pub count: usize,
}

fn place(view: &Viewport, [x, y]: [f32; 2]) -> Point {
    view.place_real(Vec2::new(x.into(), y.into()))
}
