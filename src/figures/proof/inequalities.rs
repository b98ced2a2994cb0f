//! Step 2: the four inequalities, as the positions of two vectors.

use super::{
    Light, Passage, ProofFigure,
    passage::{claim, finding, reason, task},
};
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

fn is_reduced(rows: Matrix) -> bool {
    Inequality::all(rows).into_iter().all(Inequality::holds)
}

pub fn words(figure: &ProofFigure) -> Vec<Passage> {
    let rows = figure.rows();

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
    let state = if rows.determinant() <= 0 {
        finding(
            text!(
                "{rows} has determinant {determinant}. We count only positive ones, where $v$ is anticlockwise from $u$.",
                rows,
                determinant
            ),
            Role::Muted,
        )
    } else if failures.is_empty() {
        finding(text!("All four hold, so {rows} is [Euclid-reduced].", rows), Role::Good)
    } else {
        finding(
            text!("{rows} is not [Euclid-reduced]: {}.", Text::join(&failures, "; and "), rows),
            Role::Bad,
        )
    };
    let segment = || Light::Path(rows.rows().to_vec());
    vec![
    claim(text!("A matrix with entries ≥ 0 and a positive determinant is [Euclid-reduced] if and only if the diagonal $x = y$ passes strictly between its rows, and their segment slopes down.")).lit(segment()).lit(Light::DIAGONAL),
    reason(text!("The rows of {} are $u = (a, c)$ and $v = (d, b)$. If $a > d$, then $v − u$ has a negative entry. If $a ≤ d$, then $ab > cd$ forces $b > c$, so $v − u$ has no negative entry. The other subtractions are alike.", phrases::lettered_matrix())).lit(Light::arrows(rows.rows())),
    reason(text!("So neither row can be subtracted exactly when $a > d$ and $b > c$: the segment slopes down, and is not horizontal or vertical.")).lit(segment()),
    reason(text!("Neither column can exactly when $a > c$ and $b > d$: $u$ is below the diagonal and $v$ above it.")).lit(Light::DIAGONAL),
    task(text!("Drag $u$ and $v$, and watch the four inequalities.")).lit(Light::Points(rows.rows().to_vec())),
    state.lit(Light::arrows(rows.rows())),
]
}

pub fn picture(figure: &ProofFigure, room: Room) -> Picture {
    let rows = figure.rows();
    // The view holds still while u and v are dragged.
    let first = extent(figure.first_rows().rows());
    let side = 1.35 * first.x.max(first.y) as f64 + 1.0;

    let heading = if rows.determinant() <= 0 {
        text!("The determinant is not positive")
    } else if is_reduced(rows) {
        text!("All four hold: [Euclid-reduced]")
    } else {
        text!("Not all four hold: not [Euclid-reduced]")
    };
    let view = |rect: Rect| {
        let under_lights = rect.without_margins(0.0, LIGHTS, 0.0, 0.0);
        Viewport::quadrant(under_lights, Axes::Linear, Vec2::splat(side), ORIGIN_PAD)
    };
    figure.plane(room, view, heading, |plane| draw(plane, rows))
}

fn draw(plane: &mut Plane, rows: Matrix) {
    let [u, v] = rows.rows();
    let rect = plane.view.rect;
    let left = if rect.width() < 2.0 * ROOM_FOR_STEPS { 8.0 } else { rect.x0 };
    lights(&mut plane.scene, Rect { x0: left, y0: rect.y0 - LIGHTS + 10.0, ..rect }, rows);
    if u.x > u.y {
        region_of_v(plane, rows);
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
fn region_of_v(plane: &mut Plane, rows: Matrix) {
    let [a, c] = rows.entries()[0];
    let sides = [([0, 1], [0, 0]), ([a, 0], [a, 1]), ([0, c], [1, c]), ([0, 0], [1, 1])];
    plane.scene.area(plane.view.left_of(sides.into_iter()), Role::Region);
    plane.legend.area(Role::Region, text!("[Euclid-reduced] if $v$ is in here"));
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
            (Shape::Disc, Role::Ink, text!(" > "), "forbids")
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
