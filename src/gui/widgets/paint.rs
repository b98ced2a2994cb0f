//! A scene as egui shapes.

use std::sync::Arc;

use egui::{Align2, Color32, Mesh, Pos2, Shape, Stroke, Ui, Vec2, vec2};

use crate::{
    gui::{
        style::{Icon, colour, icon_font, measures::ICON},
        widgets::typeset::Typeset,
    },
    scene::{
        Align, Arrow, Density, Item, Label, Pen, Point, RectExt, Role, Scene, Stamp, Theme,
        morph::Faded,
    },
};

pub fn point(vector: Vec2) -> Point {
    step(vector).to_point()
}

pub fn vector(point: Point) -> Vec2 {
    vec2(point.x as f32, point.y as f32)
}

pub fn step(vector: Vec2) -> kurbo::Vec2 {
    kurbo::Vec2::new(vector.x.into(), vector.y.into())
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
    let galley = Typeset::new(ui, &label.text, label.font, label.role).galley;
    let anchor = match label.align {
        Align::Left => Align2::LEFT_CENTER,
        Align::Centre => Align2::CENTER_CENTER,
        Align::Right => Align2::RIGHT_CENTER,
    };
    Shape::galley(anchor.anchor_size(corner + vector(label.at), galley.size()).min, galley, ink)
}

/// The last image that was painted. Only one is on screen at a time.
#[derive(Clone)]
struct Uploaded {
    density: Arc<Density>,
    theme: Theme,
    texture: egui::TextureHandle,
}

fn texture(ui: &Ui, density: &Arc<Density>, width: f32) -> egui::TextureId {
    let id = egui::Id::unique("density");
    let theme = crate::gui::style::theme(ui);
    let last = ui.data(|data| data.get_temp::<Uploaded>(id));
    if let Some(last) =
        last.filter(|last| Arc::ptr_eq(&last.density, density) && last.theme == theme)
    {
        return last.texture.id();
    }
    let palette =
        density.palette(theme).map(|[r, g, b, a]| Color32::from_rgba_unmultiplied(r, g, b, a));
    let pixels = density.shades.iter().map(|shade| palette[shade.index()]).collect();
    let options = if width >= 2.0 * density.width as f32 {
        egui::TextureOptions::NEAREST
    } else {
        egui::TextureOptions::LINEAR
    };
    let texture = ui.ctx().load_texture(
        "density",
        egui::ColorImage::new([density.width, density.height], pixels),
        options,
    );
    let texture_id = texture.id();
    ui.data_mut(|data| {
        data.insert_temp(id, Uploaded { density: Arc::clone(density), theme, texture })
    });
    texture_id
}

/// Adds the shapes of a scene whose top left corner is at `corner`.
pub fn shapes(ui: &Ui, scene: &Scene, corner: Pos2, shapes: &mut Vec<Shape>) {
    for leaf in scene.leaves() {
        item(ui, leaf, corner, shapes);
    }
}

pub fn item(ui: &Ui, item: &Item, corner: Pos2, shapes: &mut Vec<Shape>) {
    let place = |point: &Point| corner + vector(*point);
    let places = |points: &[Point]| points.iter().map(place).collect::<Vec<Pos2>>();
    match item {
        Item::Group { .. } => {}
        Item::Circle { centre, radius, pen } => shapes.push(Shape::circle_stroke(
            place(centre),
            (radius - pen.width / 2.0) as f32,
            Stroke::new(pen.width as f32, colour(ui, pen.role)),
        )),
        Item::Area { outline, role } => shapes.push(area(places(outline), colour(ui, *role))),
        Item::Arrow(Arrow { shaft, head, pen, .. }) => {
            let ink = colour(ui, pen.role);
            shapes.push(Shape::line(places(shaft), Stroke::new(pen.width as f32, ink)));
            shapes.push(Shape::convex_polygon(places(head), ink, Stroke::NONE));
        }
        Item::Image { density, rect, clip } => {
            let on_screen = |rect: &crate::scene::Rect| {
                egui::Rect::from_min_max(place(&rect.corners()[0]), place(&rect.corners()[2]))
            };
            let whole = on_screen(rect);
            let shown = on_screen(clip);
            let share = |at: Pos2| ((at - whole.min) / whole.size()).to_pos2();
            let part = egui::Rect::from_min_max(share(shown.min), share(shown.max));
            shapes.push(Shape::image(
                texture(ui, density, whole.width()),
                shown,
                part,
                Color32::WHITE,
            ));
        }
        Item::Text(label) if label.text.has_matrix() => {
            label.taken_apart().iter().for_each(|part| self::item(ui, part, corner, shapes));
        }
        Item::Text(label) => shapes.push(text(ui, label, corner)),
        Item::Bars { rects, role, opacity } => {
            let mut mesh = Mesh::default();
            let fill = colour(ui, *role).gamma_multiply(*opacity);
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
                        corners.iter().map(|&c| centre + vector(c.to_point())).collect(),
                        fill,
                        Stroke::NONE,
                    ),
                }));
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

/// Adds the shapes of a picture on its way to another.
pub fn faded(ui: &Ui, items: &[Faded], corner: Pos2, shapes: &mut Vec<Shape>) {
    for &Faded { ref item, opacity } in items {
        let first = shapes.len();
        self::item(ui, item, corner, shapes);
        for shape in shapes[first..].iter_mut().filter(|_| opacity < 1.0) {
            match shape {
                Shape::Text(text) => text.opacity_factor = opacity,
                Shape::Circle(circle) => {
                    circle.fill = circle.fill.gamma_multiply(opacity);
                    circle.stroke.color = circle.stroke.color.gamma_multiply(opacity);
                }
                _ => egui::epaint::shape_transform::adjust_colors(shape, move |colour| {
                    *colour = colour.gamma_multiply(opacity);
                }),
            }
        }
    }
}

pub fn icon(ui: &Ui, centre: Pos2, icon: Icon, role: Role) {
    // An arrow beside a word is only a hint.
    let is_slight = matches!(
        icon,
        Icon::Left
            | Icon::Right
            | Icon::Up
            | Icon::Down
            | Icon::Close
            | Icon::Check
            | Icon::Onwards
    );
    let font = icon_font(if is_slight { ICON - 3.0 } else { ICON });
    ui.painter().text(centre, Align2::CENTER_CENTER, icon.character(), font, colour(ui, role));
}

impl Typeset {
    pub fn paint(&self, ui: &Ui, at: Pos2, anchor: Align2) {
        let corner = anchor.anchor_size(at, self.size()).min;
        ui.painter().galley(corner, Arc::clone(&self.galley), Color32::PLACEHOLDER);
        ui.painter().extend(self.matrices(ui, corner));
    }

    /// The shapes that the galley leaves room for.
    pub fn matrices(&self, ui: &Ui, corner: Pos2) -> Vec<Shape> {
        let mut shapes = Vec::new();
        for matrix in &self.matrices {
            item(ui, &Item::Text(matrix.clone()), corner, &mut shapes);
        }
        shapes
    }
}
