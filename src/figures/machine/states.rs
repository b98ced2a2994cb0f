//! The states of the machine: all of R(n) where it fits, and else the latest visited.

use super::{MachinePicture, Placed, Work};
use crate::{
    figures::kit::{
        caption,
        matrix::SetMatrix,
        style::{LABEL, SMALL},
    },
    math::{Filter, ReducedMatrix},
    notation::phrases,
    scene::{Align, Pen, Point, Rect, RectExt, Role, Size},
    text::{Text, text},
};

const HEADING_ROOM: f64 = 22.0;
const CELL_HEIGHT: f64 = 42.0;

fn cell_width(work: &Work) -> f64 {
    (2.0 * SMALL.width(&Text::number(work.all.index())) + 32.0).min(150.0)
}

fn columns(work: &Work, width: f64) -> usize {
    ((width / cell_width(work)) as usize).max(1)
}

/// The height that all states would take.
pub fn height(work: &Work, width: f64) -> f64 {
    HEADING_ROOM
        + 1.0
        + CELL_HEIGHT * work.all.count(Filter::Good).div_ceil(columns(work, width) as u64) as f64
}

pub fn draw(picture: &mut MachinePicture, room: Rect, work: &Work, step: usize) {
    if room.height() < HEADING_ROOM + CELL_HEIGHT {
        return;
    }
    let (n, total, visited) =
        (work.all.index(), work.all.count(Filter::Good), work.run.states_until(step));
    let (width, columns) = (cell_width(work), columns(work, room.width()));
    let places = columns * ((room.height() - HEADING_ROOM) / CELL_HEIGHT) as usize;
    let fit = total <= places as u64;
    let shown: Vec<ReducedMatrix> = if fit {
        work.all.matrices().collect()
    } else {
        visited[visited.len().saturating_sub(places)..].to_vec()
    };
    let (states, n) = (phrases::counted(total, "state", "states"), Text::number(n));
    let so_far = if fit {
        text!("those visited are lit")
    } else if shown.len() < visited.len() {
        text!("the last {} of {} visited", shown.len(), visited.len())
    } else {
        text!("the {} visited", visited.len())
    };
    let wordings = [
        text!(
            "The theorem counts its {states}, the [Euclid-reduced] matrices of $n = {n}$; {so_far}",
            states,
            n,
            so_far
        ),
        text!("{states}; {so_far}", states, so_far),
    ];
    caption::line(
        &mut picture.scene,
        caption::slot(room, 9.0),
        Align::Left,
        caption::first_fitting(&wordings, LABEL, room.width()),
        LABEL,
        Role::Ink,
    );
    for (k, state) in shown.into_iter().enumerate() {
        let corner = Point::new(
            room.x0 + (k % columns) as f64 * width,
            room.y0 + HEADING_ROOM + (k / columns) as f64 * CELL_HEIGHT,
        );
        let rect = Rect::from_origin_size(corner, Size::new(width - 4.0, CELL_HEIGHT - 4.0));
        let is_lit = visited.contains(&state);
        if is_lit {
            picture.scene.area(rect.corners().to_vec(), Role::Triangle);
        }
        if state.matrix() == work.run.moments[step].state {
            picture.scene.frame(rect, Pen::solid(Role::Ink, 1.6));
        }
        SetMatrix::new(state.matrix(), SMALL, rect.width() - 6.0)
            .in_role(if is_lit { Role::Ink } else { Role::Muted })
            .draw(&mut picture.scene, rect.center());
        picture.states.push(Placed { rect, state });
    }
}
