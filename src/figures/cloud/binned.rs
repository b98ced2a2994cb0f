//! The part of a cloud that is in view: as dots if they are few, and else as a density image.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{
    Cloud, Member,
    cells::{Cells, InCells, Tally},
};
use crate::{
    figures::kit::plane::Plane,
    scene::{Density, Item, Mark, Point, Rect, RectExt, Shape, Source, Vec2, Viewport},
    text::{Text, ToText, text},
};

/// More dots than this make a frame slow.
const MOST_DOTS: usize = 3000;

/// The lattices at one point of the plane.
#[derive(Serialize, Deserialize)]
struct Dot {
    at: [f32; 2],
    members: Vec<Member>,
}

#[derive(Serialize, Deserialize)]
enum Content {
    Dots(Vec<Dot>),
    Image {
        cells: Cells,
        #[serde(with = "crate::bulk")]
        tallies: Vec<Tally>,
        density: Arc<Density>,
    },
}

/// It is kept in the coordinates of the plane, so it can be drawn after the view has moved.
#[derive(Serialize, Deserialize)]
pub struct Binned {
    pub cloud: Arc<Cloud>,
    content: Content,
    /// How many points were in view, and how many not.
    inside: usize,
    outside: usize,
}

impl Binned {
    pub fn new(cloud: Arc<Cloud>, view: &Viewport) -> Self {
        let [top_left, _, bottom_right, _] = view.rect.corners().map(|corner| view.real_at(corner));
        let visible = Rect::from_points(top_left.to_point(), bottom_right.to_point());
        let mut few = Vec::new();
        let mut inside = 0;
        let mut outside = 0;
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
            Self::image(&cloud, Cells::over(view, cloud.cloud_kind, inside), inside)
        };
        Self { cloud, content, inside, outside }
    }

    fn image(cloud: &Arc<Cloud>, cells: Cells, inside: usize) -> Content {
        let tallies = cells.tally(cloud, 1.0);
        let source = Source(Some(Arc::new(InCells { cloud: Arc::clone(cloud), cells, inside })));
        let density = Density { source, ..cells.density(&tallies, cloud.cloud_kind) };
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
        let view = plane.view;
        let roles = self.cloud.cloud_kind.roles();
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
