//! The words of the paper, each with a picture, and the keys.

use egui::{Grid, Key, RichText, Sense, Ui, vec2};

use super::DialogState;
use crate::{
    figures::{
        ReduceFigure,
        sail::{Layer, thumbnail},
    },
    gui::{
        model::command::{groups, key_name},
        style::{ROW, SMALL, STRONG, colour},
        widgets::{self, paint},
    },
    math::{Lattice, Matrix},
    scene::{Axes, Role, Scene},
};

const PICTURE: f64 = 92.0;

struct Word {
    name: &'static str,
    meaning: &'static str,
    picture: fn() -> Option<Scene>,
}

/// The lattice ℤ(w, 0) + ℤ(s, 1) up to `reach`, without ℤ², labels and the `hidden` layers.
fn lattice([w, s]: [u64; 2], reach: f64, hidden: &[Layer]) -> Option<Scene> {
    let shows =
        |layer: Layer| !hidden.contains(&layer) && !matches!(layer, Layer::Grid | Layer::Labels);
    Some(thumbnail(Lattice::new(w, s, 1).ok()?, PICTURE, Axes::Linear, reach, &shows))
}

const WORDS: [Word; 5] = [
    Word {
        name: "Sail",
        meaning: "A sublattice of index n holds one in n points of ℤ². Stretch a thread around its points in the first quadrant, the origin left out: that broken line is its sail.",
        picture: || lattice([7, 5], 7.5, &[Layer::Basis, Layer::Diagonal]),
    },
    Word {
        name: "Sailbasis",
        meaning: "Two neighbouring lattice points on the sail. They always span the lattice, and make a triangle of area n/2 with the origin.",
        picture: || Some(ReduceFigure::small(Matrix::new([[5, 1], [3, 2]]).ok()?, PICTURE, 7.5)),
    },
    Word {
        name: "Central",
        meaning: "A sailbasis u, v is central if the diagonal x = y passes strictly between the two. A lattice has at most one; we call it good (●) if it has.",
        picture: || lattice([13, 5], 7.5, &[]),
    },
    Word {
        name: "Bad",
        meaning: "A lattice is bad (◆) if its sail meets the diagonal in a lattice point. That point and its neighbour below the diagonal are its normalized sailbasis.",
        picture: || lattice([8, 3], 8.5, &[]),
    },
    Word {
        name: "Euclid-reduced",
        meaning: "No row or column of [a c; d b] can be subtracted from the other without a negative entry: min(a, b) > max(c, d) ≥ 0. These matrices, R(n) for determinant n, are just the central sailbases written as rows.",
        picture: || lattice([11, 6], 6.5, &[Layer::Hull, Layer::Sail, Layer::Lattice]),
    },
];

fn words(ui: &mut Ui) {
    for word in &WORDS {
        ui.horizontal_top(|ui| {
            let (rect, _) =
                ui.allocate_exact_size(vec2(PICTURE as f32, PICTURE as f32), Sense::hover());
            ui.painter().rect_filled(rect, 3.0, colour(ui, Role::Ground));
            if let Some(scene) = (word.picture)() {
                paint::scene(ui, &scene, rect.min);
            }
            ui.add_space(4.0);
            ui.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                widgets::paragraph(ui, word.name, STRONG, Role::Ink);
                widgets::paragraph(ui, word.meaning, ROW, Role::Ink);
            });
        });
    }
}

fn keys(ui: &mut Ui) {
    ui.spacing_mut().interact_size.y = 16.0;
    let width = ui.available_width();
    Grid::new("keys").num_columns(2).spacing([10.0, 5.0]).show(ui, |ui| {
        let listed = groups().into_iter().map(|group| {
            let names: Vec<String> = group
                .commands
                .iter()
                .map(|command| key_name(ui.ctx(), command.shortcut()))
                .collect();
            (
                if names.len() > 3 {
                    format!("{} … {}", names[0], names[names.len() - 1])
                } else {
                    names.join(", ")
                },
                group.does,
            )
        });
        let mouse = [
            ("Drag, wheel", "Pan and zoom; double-click to refit"),
            ("Drag u or v", "Go to the lattice of the new basis"),
            ("Drop a PNG", "Restore the view that it shows"),
        ];
        let lines: Vec<(String, &str)> =
            listed.chain(mouse.map(|(what, does)| (what.to_owned(), does))).collect();
        for (keys, does) in lines {
            ui.label(RichText::new(keys).size(12.5).color(colour(ui, Role::Good)));
            ui.vertical(|ui| {
                ui.set_width((width - 150.0).max(60.0));
                widgets::paragraph(ui, does, SMALL, Role::Ink);
            });
            ui.end_row();
        }
    });
}

pub(super) fn show(ui: &mut Ui) -> DialogState {
    if ui.available_width() > 760.0 {
        ui.columns_const(|[left, right]| {
            words(left);
            right.indent("keys", keys);
        });
    } else {
        words(ui);
        keys(ui);
    }
    widgets::heading(
        ui,
        "After Roland Bacher, “Euclid meets Popeye: The Euclidean Algorithm for 2×2 Matrices”, C. R. Math. 361 (2023), 889–895.",
    );
    // The press that opened the help was taken out of the input.
    if ui.input(|input| input.key_pressed(Key::F1)) {
        DialogState::Closed
    } else {
        DialogState::Open
    }
}
