//! A larger matrix, and its rows and columns as lines. It is reduced if every two of them cross.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Error, Figure, kit::style::LANDSCAPE};
use crate::{
    figures::kit::{
        Body,
        sheet::Sheet,
        style::{SMALL, SMALL_NAME},
    },
    math::{LargerMatrix, Progress},
    notation::sentences,
    scene::{
        Align, Font, Mark, Missing, Pen, Point, Rect, RectExt, Role, Room, Scene, Shape, Size,
        setting::brackets,
    },
    text::Text,
};

/// The least height of a row, and the room around the brackets.
const LEAST_PITCH: f64 = 17.0;
const CLEARANCE: f64 = 8.0;
/// The room of one chart of lines: at least, for its title, and for the names at its side.
const LEAST_CHART: Size = Size::new(140.0, 90.0);
const CHART_TITLE: f64 = 26.0;
const NAME_WIDTH: f64 = 66.0;
const NAME_PITCH: f64 = 16.0;
const LINE_ROLES: [Role; 4] = [Role::U, Role::V, Role::Accent, Role::Ink];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct LargerFigure {
    pub matrix: LargerMatrix,
}

impl Default for LargerFigure {
    fn default() -> Self {
        Self { matrix: LargerMatrix::square_family(0) }
    }
}

impl LargerFigure {
    pub fn sentences(&self) -> [Text; 2] {
        sentences::larger_matrix(&self.matrix)
    }

    fn least_height(&self) -> f64 {
        LEAST_PITCH * self.matrix.rows().len() as f64 + 2.0 * CLEARANCE
    }

    fn draw(&self, Body { scene, rect, legend, .. }: &mut Body) {
        let rows = self.matrix.rows();
        let columns: Vec<Vec<u64>> =
            (0..rows[0].len()).map(|j| rows.iter().map(|row| row[j]).collect()).collect();
        let split = rect.y0 + self.least_height().max(0.36 * rect.height());
        let half = Size::new(rect.width() / 2.0, rect.y1 - split);
        let needed = CHART_TITLE + NAME_PITCH * rows.len().max(columns.len()) as f64;
        if half.width < LEAST_CHART.width
            || half.height < LEAST_CHART.height.max(needed + 2.0 * CLEARANCE)
        {
            scene.report_missing(Missing::RowsAsLines);
            return self.draw_matrix(scene, *rect);
        }
        self.draw_matrix(scene, Rect { y1: split, ..*rect });
        let first = self.matrix.subtractions().first().copied();
        for (k, lines) in [rows, &columns].into_iter().enumerate() {
            let room = Rect { y0: split, ..*rect }.cell(k, 2, half).grown(-CLEARANCE);
            let pair =
                first.filter(|first| first.rows == (k == 0)).map(|first| [first.from, first.what]);
            draw_lines(scene, room, ["row", "column"][k], lines, pair);
        }
        legend.note("A line that is nowhere above another can be subtracted from it. Heights show only the order of the entries");
    }

    fn draw_matrix(&self, scene: &mut Scene, rect: Rect) {
        let rows = self.matrix.rows();
        let height = rows.len() as f64;
        let width = rows[0].len() as f64;
        let room = rect.without_margins(CLEARANCE, CLEARANCE, CLEARANCE, CLEARANCE);
        let pitch = (room.height() / height).min(64.0);
        if pitch < LEAST_PITCH - 0.01 {
            return scene.report_missing(Missing::Matrix);
        }
        let widest =
            |font: Font| rows.iter().flatten().map(|entry| font.width(entry)).fold(0.0, f64::max);
        let large = scene.font(Font::mathematics(0.5 * pitch));
        let fitting = large.size * ((room.width() / width - CLEARANCE) / widest(large)).min(1.0);
        let font = Font { size: fitting.floor().max(Font::LEAST_SIZE), ..large };
        let cell = Size::new((widest(font) + 0.8 * pitch).min(room.width() / width), pitch);
        let whole = Rect::from_center_size(
            room.center(),
            Size::new(cell.width * width, cell.height * height),
        );
        let place = |row: usize, column: usize| {
            whole.cell(row * rows[0].len() + column, rows[0].len(), cell)
        };
        let subtraction = self.matrix.subtractions().first().copied();
        if let Some(subtraction) = subtraction {
            for k in [subtraction.from, subtraction.what] {
                let strip = if subtraction.rows {
                    Rect { x1: whole.x1, ..place(k, 0) }
                } else {
                    Rect { y1: whole.y1, ..place(0, k) }
                };
                scene.bars(vec![strip.without_margins(2.0, 2.0, 2.0, 2.0)], Role::Triangle, 1.0);
            }
        }
        scene.items.extend(brackets(whole.inflate(4.0, 0.0), 8.0, Pen::solid(Role::Ink, 1.4)));
        for (i, row) in rows.iter().enumerate() {
            for (j, entry) in row.iter().enumerate() {
                scene.caption(
                    place(i, j).inflate(-3.0, 0.0),
                    Align::Centre,
                    entry,
                    font,
                    Role::Ink,
                );
            }
        }
    }
}

impl Figure for LargerFigure {
    type Computed = [Text; 2];
    type Picture = Scene;

    fn compute(&self, _: &Progress) -> Result<[Text; 2], Error> {
        Ok(self.sentences())
    }

    fn picture(&self, [verdict, span]: &[Text; 2], room: Room) -> Scene {
        Sheet::new(room)
            .heading(verdict)
            .subheading(span)
            .with_body_of(self.least_height())
            .scene(|body| self.draw(body))
    }

    fn aspect(&self) -> f64 {
        LANDSCAPE
    }

    fn file_stem(&self) -> String {
        format!("matrix {}x{}", self.matrix.rows().len(), self.matrix.rows()[0].len())
    }
}

/// Each row or column as a line through its entries. `pair` is a larger and a smaller one.
fn draw_lines(
    scene: &mut Scene,
    room: Rect,
    noun: &str,
    lines: &[Vec<u64>],
    pair: Option<[usize; 2]>,
) {
    scene.caption(room.slot(8.0), Align::Left, format!("The {noun}s"), SMALL_NAME, Role::Ink);
    let chart = room.without_margins(6.0, CHART_TITLE + 4.0, NAME_WIDTH + 8.0, 8.0);
    // By rank, which floats cannot blur.
    let values: BTreeSet<u64> = lines.iter().flatten().copied().collect();
    let share =
        |k: usize, count: usize| if count > 1 { k as f64 / (count - 1) as f64 } else { 0.5 };
    let x = |j: usize| chart.x0 + chart.width() * share(j, lines[0].len());
    let y =
        |value: u64| chart.y1 - chart.height() * share(values.range(..value).count(), values.len());
    let path = |i: usize| -> Vec<Point> {
        lines[i].iter().enumerate().map(|(j, &value)| Point::new(x(j), y(value))).collect()
    };
    if let Some([from, what]) = pair {
        scene.area(
            path(from).into_iter().chain(path(what).into_iter().rev()).collect(),
            Role::Triangle,
        );
    }
    for j in 0..lines[0].len() {
        scene
            .line(&[chart.y0, chart.y1].map(|y| Point::new(x(j), y)), Pen::solid(Role::Faint, 0.8));
    }
    let mut from_below: Vec<usize> = (0..lines.len()).collect();
    from_below.sort_by_key(|&i| lines[i].last());
    let mut lowest = chart.y1;
    for (k, &i) in from_below.iter().enumerate() {
        let path = path(i);
        let role = LINE_ROLES[i % LINE_ROLES.len()];
        let highest = chart.y0 + (lines.len() - 1 - k) as f64 * NAME_PITCH;
        let at = Point::new(chart.x1 + 10.0, path[path.len() - 1].y.max(highest).min(lowest));
        scene.line(&path, Pen { dashed: i >= LINE_ROLES.len(), ..Pen::solid(role, 1.8) });
        scene.marks(path, Mark::new(Shape::Disc, 3.2, role));
        scene.text(at, Align::Left, format!("{noun} {}", i + 1), SMALL, role);
        lowest = at.y - NAME_PITCH;
    }
}
