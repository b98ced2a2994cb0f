//! The points of a cloud, counted in square cells: those of a screen, or the finer ones of a page.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Cloud, CloudKind};
use crate::scene::{Density, Finer, Points, Rect, RectExt, Shade, Source, Vec2, Viewport};

/// The most cells along a side of an image on the screen.
const MOST_CELLS: f64 = 1400.0;
/// In a file, the cells get no finer once a side has this many.
const MOST_PRINTED_CELLS: f64 = 3000.0;

/// Square cells over a part of the plane.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Cells {
    left: f64,
    top: f64,
    side: f64,
    columns: usize,
    rows: usize,
}

impl Cells {
    pub fn over(view: &Viewport, cloud_kind: CloudKind, points: usize) -> Self {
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
        if matches!(cloud_kind, CloudKind::Star { .. }) {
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

    pub fn holding(&self, x: f64, y: f64) -> Option<usize> {
        let column = (x - self.left) / self.side;
        let row = (self.top - y) / self.side;
        let is_inside =
            column >= 0.0 && row >= 0.0 && column < self.columns as f64 && row < self.rows as f64;
        is_inside.then(|| row as usize * self.columns + column as usize)
    }

    pub fn rect(&self, view: &Viewport) -> Rect {
        let far = Vec2::new(
            self.left + self.side * self.columns as f64,
            self.top - self.side * self.rows as f64,
        );
        Rect::from_points(view.place_real(Vec2::new(self.left, self.top)), view.place_real(far))
    }

    /// Each point counts in all cells under a dot that is so many cells wide.
    pub fn tally(&self, cloud: &Cloud, dot: f64) -> Vec<Tally> {
        let reach = (dot / 2.0) as i32;
        let steps = (-reach..=reach)
            .flat_map(|x| (-reach..=reach).map(move |y| Vec2::new(x.into(), y.into())));
        let steps: Vec<Vec2> =
            steps.filter(|step| step.length() <= dot / 2.0).map(|step| step * self.side).collect();
        let mut tallies = vec![Tally::default(); self.columns * self.rows];
        cloud.for_each(|member, [x, y]| {
            for cell in steps
                .iter()
                .filter_map(|step| self.holding(f64::from(x) + step.x, f64::from(y) + step.y))
            {
                let tally = &mut tallies[cell];
                tally.counts[member.layer] = tally.counts[member.layer].saturating_add(1);
                tally.last = member.index;
            }
        });
        tallies
    }

    pub fn density(&self, tallies: &[Tally], cloud_kind: CloudKind) -> Density {
        Density {
            source: Source::default(),
            width: self.columns,
            height: self.rows,
            roles: cloud_kind.roles(),
            shades: shades(tallies, cloud_kind),
        }
    }
}

/// A cloud in the cells of the screen, of whose points `inside` are in view.
pub struct InCells {
    pub cloud: Arc<Cloud>,
    pub cells: Cells,
    pub inside: usize,
}

impl Points for InCells {
    fn finer(&self, across: f64) -> Finer {
        let coarse = self.cells;
        let size = Vec2::new(coarse.columns as f64, coarse.rows as f64) * coarse.side;
        let wanted = (size.x / across).max(size.x.max(size.y) / MOST_PRINTED_CELLS);
        let side = match self.cloud.cloud_kind {
            // Whole steps again, or whole parts of one, so that there are no stripes.
            CloudKind::Star { .. } if wanted >= 1.0 => wanted.floor(),
            CloudKind::Star { .. } => wanted.recip().ceil().recip(),
            CloudKind::Shapes(_) => wanted,
        };
        let [columns, rows] = [size.x, size.y].map(|length| (length / side).ceil() as usize);
        let cells = Cells { side, columns, rows, ..coarse };
        // A lone point stays as large as its cell was. In a crowd it shrinks, so the work is bounded.
        let crowd = self.inside as f64 / (coarse.columns * coarse.rows) as f64;
        let dot = coarse.side / side * crowd.sqrt().recip().min(1.0);
        Finer {
            density: cells.density(&cells.tally(&self.cloud, dot), self.cloud.cloud_kind),
            share: Vec2::new(columns as f64 * side / size.x, rows as f64 * side / size.y),
        }
    }
}

/// What fell into one cell: how many of each layer, and the last of them.
#[derive(Clone, Copy, Default, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub struct Tally {
    pub counts: [u16; 2],
    pub last: u32,
}

impl Tally {
    /// The second layer lies on top.
    pub fn layer(self) -> usize {
        usize::from(self.counts[1] > 0)
    }
}

fn shades(tallies: &[Tally], cloud_kind: CloudKind) -> Vec<Shade> {
    let mean = |layer: usize| {
        let counts = tallies.iter().map(|tally| u64::from(tally.counts[layer]));
        counts.clone().sum::<u64>() as f32 / counts.filter(|&count| count > 0).count().max(1) as f32
    };
    // The few bad shapes must show on top of the many good ones.
    let opacities = if cloud_kind == CloudKind::Shapes(crate::math::Filter::All) {
        [(0.15, 0.5), (0.7, 1.0)]
    } else {
        [(0.25, 0.9); 2]
    };
    let tables = [0, 1].map(|layer| {
        let (least, most) = opacities[layer];
        let mean = mean(layer).max(1.0);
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
