//! Step 2: the four inequalities, as the places of two arrows.

use super::{Passage, ProofFigure, reason, task};
use crate::{
    figures::{
        framing::extent,
        kit::{
            plane::{Picture, Plane},
            style::{LABEL, ORIGIN_PAD},
        },
    },
    math::{Matrix, proof::Inequality, stage::slopes_down},
    notation::phrases,
    scene::{
        Align, Axes, Mark, Pen, Point, Rect, RectExt, Role, Room, Scene, Shape, Vec2, Viewport,
    },
    text::{Kind, Text, ToText, text},
};

/// From one row of lights to the next.
const LIGHT_LINE: f64 = 20.0;
const LIGHTS: f64 = 2.0 * LIGHT_LINE + 18.0;
/// The width in which a light can name the step that it blocks.
const ROOM_FOR_STEPS: f64 = 250.0;

fn is_stuck(rows: Matrix) -> bool {
    Inequality::all(rows).into_iter().all(Inequality::holds)
}

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let rows = figure.rows();
    let matrix = text!("{} = {}", phrases::lettered_matrix(), rows);
    let determinant = Text::number(rows.determinant());
    let causes = [
        text!("$u$ is not below the diagonal"),
        text!("$v$ is not above the diagonal"),
        text!("$v$ is not to the left of $u$"),
        text!("$v$ is not higher than $u$"),
    ];
    let failures =
        Inequality::all(rows).into_iter().zip(causes).filter(|(inequality, _)| !inequality.holds());
    let failures: Vec<Text> = failures
        .map(|(inequality, cause)| {
            text!("{cause}, so {} is allowed", phrases::steps(inequality.blocks, 1), cause)
        })
        .collect();
    let finding = if rows.determinant() <= 0 {
        Passage::Finding(
            text!(
                "The determinant of {matrix} is {determinant}. We count only positive ones, where $v$ is anticlockwise from $u$.",
                matrix,
                determinant
            ),
            Role::Muted,
        )
    } else if failures.is_empty() {
        Passage::Finding(
            text!(
                "All four lights are on, so {matrix} is [Euclid-reduced|stuck]. Its determinant is {determinant}.",
                matrix,
                determinant
            ),
            Role::Good,
        )
    } else {
        Passage::Finding(
            text!(
                "{matrix} is not [Euclid-reduced|stuck]: {}.",
                Text::join(&failures, "; and "),
                matrix
            ),
            Role::Bad,
        )
    };
    vec![
        reason(text!(
            "Draw the rows of {} as the arrows $u = (a, c)$ and $v = (d, b)$. Row 2 − row 1 is $(d − a, b − c)$, so $a > d$ blocks it. If $a ≤ d$, the determinant $ab − cd > 0$ forces $b > c$, and it is allowed. In the same way, each of the four subtractions is blocked by one inequality.",
            phrases::lettered_matrix()
        )),
        task(text!("Drag $u$ and $v$, and watch the four lights.")),
        finding,
        reason(text!(
            "The columns are [Euclid-reduced|stuck] when $a > c$ and $b > d$: the diagonal $x = y$ passes between $u$ and $v$."
        )),
        reason(text!(
            "The rows are [Euclid-reduced|stuck] when $a > d$ and $b > c$: the segment from $v$ to $u$ slopes down."
        )),
    ]
}

pub fn picture(figure: &ProofFigure, room: Room) -> Picture {
    let rows = figure.rows();
    // The view holds still while u and v are dragged.
    let first = extent(figure.first_rows().rows());
    let side = 1.35 * first.x.max(first.y) as f64 + 1.0;

    let finding = if rows.determinant() <= 0 {
        text!("The determinant is not positive")
    } else if is_stuck(rows) {
        text!("All four hold: [Euclid-reduced|stuck]")
    } else {
        text!("Not all four hold: not [Euclid-reduced|stuck]")
    };
    let view = |rect: Rect| {
        let under_lights = rect.without_margins(0.0, LIGHTS, 0.0, 0.0);
        Viewport::quadrant(under_lights, Axes::Linear, Vec2::splat(side), ORIGIN_PAD)
    };
    figure.plane(room, view, finding, |plane| draw(plane, rows))
}

fn draw(plane: &mut Plane, rows: Matrix) {
    let [u, v] = rows.rows();
    let rect = plane.view.rect;
    let left = if rect.width() < 2.0 * ROOM_FOR_STEPS { 8.0 } else { rect.x0 };
    lights(&mut plane.scene, Rect { x0: left, y0: rect.y0 - LIGHTS + 10.0, ..rect }, rows);
    if u.x > u.y {
        where_v_is_stuck(plane, rows);
    }
    plane.axis_lines();
    plane.integer_dots();
    plane.diagonal(true);
    let [u_name, v_name] = if plane.is_cramped() {
        [text!("$u$"), text!("$v$")]
    } else {
        [text!("$u = (a, c)$"), text!("$v = (d, b)$")]
    };
    let segment = plane.view.path(u.into(), v.into());
    plane.line(&segment, plane.pen(Role::Ink, 2.0));
    plane.vector(u, u_name, Shape::Disc, Role::U, || text!("$u = (a, c)$"));
    plane.vector(v, v_name, Shape::Disc, Role::V, || text!("$v = (d, b)$"));
    if u != v {
        let slope = if slopes_down(u, v) || slopes_down(v, u) {
            "slopes down"
        } else {
            "does not slope down"
        };
        plane.label(segment[0].lerp(segment[1], 0.42), vec![slope.to_text()], Role::Ink);
    }
}

/// To the left of u, higher than u, and above the diagonal.
fn where_v_is_stuck(plane: &mut Plane, rows: Matrix) {
    let [a, c] = rows.entries()[0];
    let sides = [([0, 1], [0, 0]), ([a, 0], [a, 1]), ([0, c], [1, c]), ([0, 0], [1, 1])];
    plane.scene.area(plane.view.left_of(sides.into_iter()), Role::Region);
    plane.legend.area(Role::Region, text!("$v$ inside this: [Euclid-reduced|stuck]"));
    for end in [[0, c], [a, crate::scene::FAR]] {
        plane.line(&plane.view.path([a, c], end), Pen::dashed(Role::V, 1.0));
    }
}

/// Those of the columns in the first row, and those of the rows in the second.
fn lights(scene: &mut Scene, room: Rect, rows: Matrix) {
    let width = (room.width() / 2.0).min(330.0);
    for (k, inequality) in Inequality::all(rows).into_iter().enumerate() {
        let at = Point::new(
            room.x0 + (k % 2) as f64 * width,
            room.y0 + ((k / 2) as f64 + 0.5) * LIGHT_LINE,
        );
        let (shape, role, sign, effect) = if inequality.holds() {
            (Shape::Disc, Role::Ink, text!(" > "), "blocks")
        } else {
            (Shape::Ring, Role::Bad, text!(" ≤ "), "allows")
        };
        let [left, right] = inequality.names;
        let [one, other] = inequality.sides.map(Text::number);
        let short = Text::join(
            [left, right].map(|name| Text::of(Kind::Variable, &name.to_string())),
            &sign,
        );
        let step = phrases::steps(inequality.blocks, 1);
        let wording = if rows.determinant() > 0 && width > ROOM_FOR_STEPS {
            text!("{short} {effect} {step}", short, effect, step)
        } else {
            scene.font(LABEL).first_fitting(
                [text!("{short}: {one}{sign}{other}", short, one, sign, other), short],
                width - 21.0,
            )
        };
        scene.marks(vec![at + Vec2::new(6.0, 0.0)], Mark::new(shape, 6.0, role));
        let slot = Rect { x0: at.x + 17.0, x1: at.x + width - 4.0, y0: at.y, y1: at.y };
        scene.caption(slot, Align::Left, &wording, LABEL, role);
    }
}
