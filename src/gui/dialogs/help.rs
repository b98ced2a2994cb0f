//! The words of the paper, each with a picture, and the keys.

use egui::{Grid, Key, Sense, Ui, vec2};
use strum::VariantArray;

use super::DialogState;
use crate::{
    figures::{
        ReduceFigure,
        proof::ProofStep,
        sail::{Layer, thumbnail},
    },
    gui::{
        model::{Message, ViewContext, command::groups},
        style::{
            colour,
            fonts::{ASIDE, BODY, CAPTION, STRONG},
            measures::{GAP, MARGIN, RADIUS, TIGHT, WIDE},
        },
        widgets::{self, paint},
    },
    math::{
        Lattice,
        examples::{BAD, BENT, GOOD},
    },
    notation::sentences,
    scene::{Axes, Role, Scene},
    text::{Term, Text, ToText, text},
};

const PICTURE: f64 = 92.0;

/// A lattice up to `reach`, without ℤ², labels and the `hidden` layers.
fn lattice(lattice: Lattice, reach: f64, hidden: &[Layer]) -> Scene {
    let shows =
        |layer: Layer| !hidden.contains(&layer) && !matches!(layer, Layer::Grid | Layer::Labels);
    thumbnail(lattice, PICTURE, Axes::Linear, reach, &shows)
}

fn picture(term: Term) -> Option<Scene> {
    Some(match term {
        Term::Reduced => lattice(GOOD, 6.5, &[Layer::Hull, Layer::Sail, Layer::Lattice]),
        Term::Sail => lattice(BENT, 7.5, &[Layer::Basis, Layer::Diagonal]),
        Term::Sailbasis => ReduceFigure::small(BENT.sail().sailbasis(1)?, PICTURE, 7.5),
        Term::Good => lattice(GOOD, 7.5, &[]),
        Term::Bad => lattice(BAD, 7.5, &[]),
        _ => return None,
    })
}

fn words(ui: &mut Ui) {
    for &term in Term::VARIANTS {
        ui.horizontal_top(|ui| {
            if let Some(scene) = picture(term) {
                let (rect, _) =
                    ui.allocate_exact_size(vec2(PICTURE as f32, PICTURE as f32), Sense::hover());
                ui.painter().rect_filled(rect, RADIUS, colour(ui, Role::Ground));
                paint::scene(ui, &scene, rect.min);
                ui.add_space(TIGHT);
            }
            ui.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = TIGHT;
                widgets::paragraph(ui, term.name(), STRONG, Role::Ink);
                widgets::paragraph(ui, term.meaning(), ASIDE, Role::Ink);
            });
        });
        ui.add_space(TIGHT);
    }
}

fn keys(ui: &mut Ui) {
    ui.spacing_mut().interact_size.y = 16.0;
    let width = ui.available_width();
    Grid::new("keys").num_columns(2).spacing([WIDE, GAP]).show(ui, |ui| {
        let listed = groups().into_iter().map(|group| {
            let names: Vec<String> = group
                .commands
                .iter()
                .map(|command| command.key_name_on(ui.ctx().os().is_mac()))
                .collect();
            (
                if names.len() > 3 {
                    format!(
                        "{} … {}",
                        names[0],
                        names[names.len() - 1].rsplit('+').next().unwrap_or_default()
                    )
                } else {
                    names.join(", ")
                },
                group.does,
            )
        });
        let mouse = [
            ("Drag, wheel", "Pan and zoom; double-click to refit"),
            (
                "Two fingers",
                if ui.ctx().os() == egui::os::OperatingSystem::Nix {
                    "Pan; with Ctrl, zoom"
                } else {
                    "Pan; pinch to zoom"
                },
            ),
            ("Drag u or v", "Go to the lattice of the new basis"),
            ("Right click, Menu", "Copy, export, related views"),
        ];
        let lines: Vec<(String, Text)> =
            listed.chain(mouse.map(|(what, does)| (what.to_owned(), does.to_text()))).collect();
        for (keys, does) in lines {
            widgets::label(ui, keys, CAPTION, Role::Ink);
            ui.vertical(|ui| {
                ui.set_width((width - 180.0).max(60.0));
                widgets::paragraph(ui, does, ASIDE, Role::Muted);
            });
            ui.end_row();
        }
    });
}

/// Tells whether the reader asked for the proof.
fn theorem(ui: &mut Ui, cx: &mut ViewContext) -> bool {
    let all = cx.selection.all();
    let [question, _] = sentences::question(all);
    widgets::banner(ui, question, BODY, Role::Ink);
    let theorem = text!(
        "These results are called [Euclid-reduced] matrices. Bacher’s theorem counts them: for each divisor $e$ of $n$ with $e² ≥ n$, add $e + 1 − n/e$. Here that is {}.",
        sentences::total(all, 6).brief_from(7)
    );
    widgets::banner(ui, theorem, BODY, Role::Ink);
    let motive = text!(
        "A similar count shows that $13 = 3² + 2²$ is no accident: every prime $4k + 1$ is a sum of two squares."
    );
    widgets::banner(ui, motive, BODY, Role::Ink);
    let links = ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0 * MARGIN;
        let is_asked = widgets::link(ui, "See the proof").clicked();
        if widgets::link(ui, "Licences").clicked() {
            cx.send(Message::ShowLicences);
        }
        is_asked
    });
    ui.separator();
    links.inner
}

pub(super) fn show(ui: &mut Ui, cx: &mut ViewContext) -> DialogState {
    if theorem(ui, cx) {
        cx.send(Message::proof_at(ProofStep::Question));
        return DialogState::Closed;
    }
    if ui.available_width() > 760.0 {
        ui.columns_const(|[left, right]| {
            words(left);
            egui::Frame::new()
                .inner_margin(egui::Margin { left: MARGIN as i8, ..Default::default() })
                .show(right, |ui| {
                    widgets::paragraph(ui, "Keys", STRONG, Role::Ink);
                    keys(ui);
                });
        });
    } else {
        if widgets::fold(ui, cx, "Keys", "") {
            keys(ui);
        }
        words(ui);
    }
    widgets::aside(
        ui,
        text!(
            "sailbasis is after Roland Bacher, “Euclid meets Popeye: The Euclidean Algorithm for 2×2 Matrices”, C. R. Math. 361 (2023), 889–895."
        ),
    );
    // The press that opened the help was taken out of the input.
    if ui.input(|input| input.key_pressed(Key::F1) || input.key_pressed(Key::Questionmark)) {
        DialogState::Closed
    } else {
        DialogState::Open
    }
}

#[cfg(test)]
mod tests {
    use super::{Role, Term, picture};
    use crate::scene::Item;

    #[test]
    fn only_the_picture_of_bad_has_a_diagonal_point() {
        let has_one = |term| {
            picture(term)
                .unwrap()
                .leaves()
                .into_iter()
                .any(|item| matches!(item, Item::Marks { mark, .. } if mark.role == Role::Bad))
        };
        assert!(has_one(Term::Bad) && !has_one(Term::Good) && !has_one(Term::Reduced));
    }
}
