//! The selected lattice in words and numbers: its verdict, its chain, and the rest in folds.

use egui::Ui;

use super::chain::{self, Link};
use crate::{
    gui::{
        model::ViewContext,
        style::{
            fonts::{ASIDE, BODY, TITLE},
            measures::{GAP, MARGIN, TIGHT},
        },
        widgets::{self, aside, copy, heading, panel::PanelSize},
    },
    math::{Kind, Lattice, ReducedMatrix},
    notation::{phrases, sentences},
    scene::{Font, Role},
    text::{Term, Text, ToText, text},
};

pub const PANEL: PanelSize = PanelSize { name: "Details", share: 0.243, least: 300.0, most: 420.0 };

/// The mark of good or bad, in its colour.
pub fn badge(is_good: bool) -> Text {
    if is_good { text!("● ").in_role(Role::Good) } else { text!("◆ ").in_role(Role::Bad) }
}

/// Returns the link of the chain that is pointed at.
pub fn show(ui: &mut Ui, cx: &mut ViewContext) -> Option<Link> {
    let lattice = cx.selection.lattice();
    let is_good = lattice.kind().is_good();
    let mut lit = None;
    widgets::scrolled(ui, "About the lattice", |ui| {
        let term = if is_good { Term::Good } else { Term::Bad };
        let title = |ui: &mut Ui| {
            widgets::explain(widgets::title(ui, badge(is_good) + term.name()), term.meaning())
        };
        // Under the picture, the end of the chain is out of sight.
        if let Some(reduced) = lattice.kind().reduced().filter(|_| widgets::is_stacked(ui)) {
            let matrix = text!("gives {}", sentences::rough_matrix(reduced.matrix()));
            widgets::ends(ui, title, |ui| widgets::line(ui, matrix, ASIDE, Role::Ink));
        } else {
            widgets::ends(ui, title, |_| {});
        }
        lit = chain::show(ui, cx);
        ui.add_space(GAP);
        folds(ui, cx, lattice);
    });
    lit
}

/// A fact with its name, and what it tells.
fn fact(ui: &mut Ui, name: impl ToText, value: impl ToText, tells: impl ToText) {
    ui.add_space(TIGHT);
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = TIGHT;
        heading(ui, name);
        widgets::body(ui, value);
        aside(ui, tells);
    });
    ui.add_space(TIGHT);
}

fn folds(ui: &mut Ui, cx: &mut ViewContext, lattice: Lattice) {
    let sail = lattice.sail();
    if widgets::fold(
        ui,
        cx,
        "Sail",
        phrases::counted(sail.edges().len() as u64 + 1, "corner", "corners"),
    ) {
        widgets::ends(
            ui,
            |ui| heading(ui, sentences::sail_size(&sail)),
            |ui| copy::value(ui, cx, "Copy sail as…", |dialect| dialect.sail(&sail)),
        );
        widgets::body(ui, Text::join(sentences::sail_points(&sail), " ").brief_from(7));
        let tells = text!(
            "A [continued fraction] with minus signs: $[3, 5] = 3 − 1/5$. Each term measures how sharply the sail bends at one of its points, from the $x$ axis on. A term 2 means that it does not bend."
        );
        fact(
            ui,
            text!("[Hirzebruch–Jung fraction]"),
            sentences::hirzebruch_jung(lattice, &sail),
            tells,
        );
        fact(
            ui,
            "Its dual",
            sentences::dual(lattice),
            "The same for the sail in the second quadrant.",
        );
        let tells = text!(
            "The name of its cyclic quotient singularity. $1/r(1, q)$ means that after rescaling the axes, the lattice consists of the points with $y ≡ qx$ (mod $r$)."
        );
        fact(ui, text!("[Singularity type]"), sentences::singularity(lattice), tells);
    }
    if widgets::fold(ui, cx, "Shape", sentences::shape_in_brief(lattice)) {
        fact(
            ui,
            text!("[Shortest basis]"),
            sentences::shortest_basis(lattice),
            "No basis of this lattice has shorter vectors.",
        );
        let tells = text!(
            "The form $(A, B, C)$ gives the squared length of $ip + jq$ as $Ai² + Bij + Cj²$."
        );
        fact(
            ui,
            "Kind",
            sentences::shape(lattice),
            text!("It is {}. {tells}", sentences::shape_in_brief(lattice), tells),
        );
        fact(
            ui,
            text!("[Quotient]"),
            sentences::quotient(lattice),
            text!("The group of the points of ℤ² modulo the lattice."),
        );
    }
    let Kind::Good(reduced) = lattice.kind() else { return };
    if widgets::fold(
        ui,
        cx,
        "Orbit",
        phrases::counted(reduced.solution().orbit_size(), "matrix", "matrices"),
    ) {
        let others: Vec<ReducedMatrix> =
            reduced.orbit().into_iter().filter(|&other| other != reduced).collect();
        let result = if others.is_empty() { "the same matrix" } else { "the rest of its orbit:" };
        aside(ui, text!("Swapping the entries on a diagonal gives {result}", result));
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = MARGIN;
            for other in others {
                if widgets::link(ui, other).clicked() {
                    cx.jump(cx.view, other.lattice());
                }
            }
        });
    }
}

/// The verdict in one line, for when the panel is out of sight.
pub fn one_line(ui: &mut Ui, lattice: Lattice, is_presenting: bool) {
    let (font, n): (Font, _) = if is_presenting {
        (TITLE, text!("$n = {}$   ", lattice.index()))
    } else {
        (BODY, Text::default())
    };
    let verdict = n + badge(lattice.kind().is_good()) + sentences::outcome(lattice.kind());
    egui::Frame::new().inner_margin(egui::vec2(MARGIN, TIGHT)).show(ui, |ui| {
        // As high with a matrix as without, so that the picture holds still.
        ui.allocate_ui_with_layout(
            egui::vec2(ui.available_width(), font.matrix_height() as f32 + GAP),
            egui::Layout::left_to_right(egui::Align::Center),
            |ui| {
                ui.set_min_height(font.matrix_height() as f32 + GAP);
                widgets::line(ui, verdict, font, Role::Ink);
            },
        );
    });
}
