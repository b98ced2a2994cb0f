//! The states of the machine: all of R(n) where it fits, and else the latest visited.

use super::{Placed, Work};
use crate::{
    figures::kit::style::{LABEL, SMALL},
    math::{ReducedMatrix, Sublattices},
    notation::phrases,
    scene::{Align, Missing, Pen, Rect, RectExt, Role, Scene, Size},
    text::{Text, text},
};

const HEADING_ROOM: f64 = 22.0;
const CELL_HEIGHT: f64 = 42.0;

fn cell_width(scene: &Scene, work: &Work) -> f64 {
    2.0 * scene.font(SMALL).width(Text::number(work.n)) + 32.0
}

fn columns(scene: &Scene, work: &Work, width: f64) -> usize {
    ((width / cell_width(scene, work)) as usize).max(1)
}

/// The height that all states would take.
pub fn height(scene: &Scene, work: &Work, width: f64) -> f64 {
    HEADING_ROOM
        + 1.0
        + CELL_HEIGHT * work.states.div_ceil(columns(scene, work, width) as u64) as f64
}

pub fn draw(scene: &mut Scene, room: Rect, work: &Work, step: usize) -> Vec<Placed> {
    if room.height() < HEADING_ROOM + CELL_HEIGHT {
        scene.report_missing(Missing::States);
        return Vec::new();
    }
    let n = work.n;
    let total = work.states;
    let visited = work.run.states_until(step);
    let width = cell_width(scene, work).min(room.width());
    let columns = columns(scene, work, room.width());
    let places = columns * ((room.height() - HEADING_ROOM) / CELL_HEIGHT) as usize;
    let fit = total <= places as u64;
    let shown: Vec<ReducedMatrix> = if fit {
        Sublattices::new(work.n).matrices().collect()
    } else {
        visited[visited.len().saturating_sub(places)..].to_vec()
    };
    let states = phrases::counted(total, "state", "states");
    let n = Text::number(n);
    let so_far = if fit {
        text!("those visited are lit")
    } else if shown.len() < visited.len() {
        text!("{} visited, the latest shown", visited.len())
    } else {
        text!("only those visited are shown")
    };
    let wordings = [
        text!(
            "It has {states}, the [Euclid-reduced] matrices of determinant {n}; {so_far}",
            states,
            n,
            so_far
        ),
        text!("{states}; {so_far}", states, so_far),
    ];
    scene.caption(
        room.slot(9.0),
        Align::Left,
        scene.font(LABEL).first_fitting(wordings, room.width()),
        LABEL,
        Role::Ink,
    );
    let cells = Rect { y0: room.y0 + HEADING_ROOM, ..room };
    let place = |(k, state): (usize, ReducedMatrix)| {
        let rect = cells
            .cell(k, columns, Size::new(width, CELL_HEIGHT))
            .without_margins(0.0, 0.0, 4.0, 4.0);
        let is_lit = visited.contains(&state);
        if is_lit {
            scene.area(rect.corners().to_vec(), Role::Triangle);
        }
        if state.matrix() == work.run.moments[step].state {
            scene.frame(rect, Pen::solid(Role::Ink, 1.6));
        }
        let role = if is_lit { Role::Ink } else { Role::Muted };
        scene.caption(rect.inflate(-2.0, 0.0), Align::Centre, state, SMALL, role);
        Placed { rect, state }
    };
    shown.into_iter().enumerate().map(place).collect()
}
