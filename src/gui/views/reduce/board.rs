//! The present matrix, with its four steps on it.

use egui::{Align2, Rect, Sense, Ui, UiBuilder, vec2};

use crate::{
    gui::{
        model::{Command, ViewContext},
        style::{
            fonts::DISPLAY,
            measures::{CONTROL_HEIGHT, GAP, MATRIX_ROW},
        },
        widgets::{self, Button, access, copy, paint, typeset::Typeset},
    },
    math::{Lattice, Matrix, Reduction, Step},
    notation::{phrases, sentences},
    scene::{Pen, Role, setting::brackets},
    text::{ToText, text},
};

const BUTTON_WIDTH: f32 = 76.0;

pub fn final_lattice(reduction: &Reduction) -> Option<Lattice> {
    Lattice::from_basis(reduction.current()).ok().filter(|_| reduction.is_reduced())
}

pub fn show(ui: &mut Ui, cx: &mut ViewContext, reduction: &Reduction) {
    let current = reduction.current();
    widgets::card(ui, |ui| {
        let name = if reduction.is_reduced() {
            "No step is left"
        } else {
            "Subtract, until no step is left"
        };
        widgets::card_top(
            ui,
            |ui| widgets::heading(ui, name),
            |ui| copy::value(ui, cx, "Copy matrix as…", |dialect| dialect.matrix(current)),
        );
        matrix(ui, cx, current);
    });
    access::announced(&widgets::body(ui, phrases::in_colours(&sentences::stage(current))));
    match final_lattice(reduction) {
        Some(lattice) => {
            let link = widgets::link(ui, text!("Its [lattice]: {}", phrases::basis(lattice)));
            widgets::sends(link, cx, "Open its lattice", Command::Open);
        }
        None if reduction.is_reduced() => {}
        None => {
            widgets::aside(ui, text!("A row step keeps the [lattice]. A column step shears it."));
        }
    }
}

/// Each row has its step beside it, and each column its step under it.
fn matrix(ui: &mut Ui, cx: &mut ViewContext, matrix: Matrix) {
    let (_, room) = ui.allocate_space(vec2(
        ui.available_width().max(0.0),
        2.0 * MATRIX_ROW + GAP + CONTROL_HEIGHT,
    ));
    let cell = vec2(((room.width() - BUTTON_WIDTH - GAP) / 2.0).max(1.0), MATRIX_ROW);
    let rect = Rect::from_min_size(room.min, 2.0 * cell);
    let centre = |row: f32, column: f32| rect.min + vec2(column + 0.5, row + 0.5) * cell;
    let entries = matrix.entries().map(|row| row.map(|entry| entry.to_text().brief()));
    let size = entries
        .as_flattened()
        .iter()
        .map(|entry| DISPLAY.size * f64::from(cell.x - 2.0 * GAP) / DISPLAY.width(entry))
        .fold(DISPLAY.size, f64::min);
    let font =
        crate::scene::Font { size: size.floor().max(crate::scene::Font::LEAST_SIZE), ..DISPLAY };
    for ((i, row), role) in (0_u8..).zip(&entries).zip([Role::U, Role::V]) {
        for (j, entry) in (0_u8..).zip(row) {
            let fitted = font.fit_or_cut(entry, (cell.x - GAP).into());
            Typeset::new(ui, &fitted.text, fitted.font, role).paint(
                ui,
                centre(i.into(), j.into()),
                Align2::CENTER_CENTER,
            );
        }
    }
    let mut shapes = Vec::new();
    let outline = crate::scene::Rect::new(0.0, 0.0, rect.width().into(), rect.height().into());
    for bracket in brackets(outline, GAP.into(), Pen::solid(Role::Ink, 1.3)) {
        paint::item(ui, &bracket, rect.min, &mut shapes);
    }
    ui.painter().extend(shapes);
    let response = ui.interact(rect, ui.scope_id().with("matrix"), Sense::hover());
    access::name(&response, egui::Role::Label, text!("Matrix {matrix}", matrix));
    if matrix.to_text().brief() != matrix.to_text() {
        widgets::explain(response, matrix);
    }
    let beside = |row: f32| egui::pos2(room.right() - BUTTON_WIDTH / 2.0, centre(row, 0.0).y);
    let under =
        |column: f32| egui::pos2(centre(0.0, column).x, room.bottom() - CONTROL_HEIGHT / 2.0);
    for (step, label, at) in [
        (Step::FirstRow, "− row 2", beside(0.0)),
        (Step::SecondRow, "− row 1", beside(1.0)),
        (Step::FirstColumn, "− col 2", under(0.0)),
        (Step::SecondColumn, "− col 1", under(1.0)),
    ] {
        let place = Rect::from_center_size(at, vec2(BUTTON_WIDTH, CONTROL_HEIGHT));
        let button = Button::new(label)
            .named(phrases::steps(step, 1))
            .enabled(step.allowed(matrix) > 0)
            .at_least(BUTTON_WIDTH);
        button.send(
            &mut ui.new_child(UiBuilder::new().id_salt(label).max_rect(place)),
            cx,
            Command::Step(step),
        );
    }
}
