//! A scene as egui shapes.

use egui::{Align2, Color32, Mesh, Pos2, Shape, Stroke, Ui, Vec2, vec2};

use crate::{
    gui::{style::colour, widgets::typeset},
    scene::{Align, Item, Label, Pen, Point, Scene, Stamp},
};

pub fn vector(point: Point) -> Vec2 {
    vec2(point.x as f32, point.y as f32)
}

pub fn point(vector: Vec2) -> Point {
    Point::new(vector.x.into(), vector.y.into())
}

/// egui fills only convex polygons by itself.
fn area(outline: Vec<Pos2>, fill: Color32) -> Shape {
    let mut mesh = Mesh::default();
    earcut::Earcut::new().earcut(
        outline.iter().map(|corner| [f64::from(corner.x), f64::from(corner.y)]),
        &[],
        &mut mesh.indices,
    );
    for corner in outline {
        mesh.colored_vertex(corner, fill);
    }
    Shape::mesh(mesh)
}

fn text(ui: &Ui, label: &Label, corner: Pos2) -> Shape {
    let ink = colour(ui, label.role);
    let galley = ui.painter().layout_job(typeset(&label.text, label.font, ink));
    let anchor = match label.align {
        Align::Left => Align2::LEFT_CENTER,
        Align::Centre => Align2::CENTER_CENTER,
        Align::Right => Align2::RIGHT_CENTER,
    };
    Shape::galley(anchor.anchor_size(corner + vector(label.at), galley.size()).min, galley, ink)
}

/// Adds the shapes of a scene whose top left corner is at `corner`.
pub fn shapes(ui: &Ui, scene: &Scene, corner: Pos2, shapes: &mut Vec<Shape>) {
    let place = |point: &Point| corner + vector(*point);
    let places = |points: &[Point]| points.iter().map(place).collect::<Vec<Pos2>>();
    for item in &scene.items {
        match item {
            Item::Area { outline, role } => shapes.push(area(places(outline), colour(ui, *role))),
            Item::Tip { corners, role } => {
                shapes.push(Shape::convex_polygon(
                    places(corners),
                    colour(ui, *role),
                    Stroke::NONE,
                ));
            }
            Item::Text(label) => shapes.push(text(ui, label, corner)),
            Item::Bars { rects, role, opacity } => {
                let (mut mesh, fill) =
                    (Mesh::default(), colour(ui, *role).gamma_multiply(*opacity));
                for [top_left, _, bottom_right, _] in rects.iter().map(|rect| rect.corners()) {
                    mesh.add_colored_rect(
                        egui::Rect::from_min_max(place(&top_left), place(&bottom_right)),
                        fill,
                    );
                }
                shapes.push(Shape::mesh(mesh));
            }
            Item::Line { points, pen } => {
                let stroke = Stroke::new(pen.width as f32, colour(ui, pen.role));
                if pen.dashed {
                    let [dash, gap] = Pen::DASHES.map(|length| length as f32);
                    Shape::dashed_line_many(&places(points), stroke, dash, gap, shapes);
                } else {
                    shapes.push(Shape::line(places(points), stroke));
                }
            }
            Item::Marks { centres, mark } => {
                for stamp in mark.stamps() {
                    let (Stamp::Circle { role, .. } | Stamp::Polygon { role, .. }) = stamp;
                    let fill = colour(ui, role);
                    shapes.extend(centres.iter().map(place).map(|centre| match &stamp {
                        Stamp::Circle { radius, .. } => {
                            Shape::circle_filled(centre, *radius as f32, fill)
                        }
                        Stamp::Polygon { corners, .. } => Shape::convex_polygon(
                            corners.iter().map(|&c| centre + vector(c)).collect(),
                            fill,
                            Stroke::NONE,
                        ),
                    }));
                }
            }
        }
    }
}

/// Paints a scene outside a plot.
pub fn scene(ui: &Ui, scene: &Scene, corner: Pos2) {
    let mut all = Vec::new();
    shapes(ui, scene, corner, &mut all);
    ui.painter().extend(all);
}
