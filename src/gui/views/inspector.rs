//! The selected lattice in words and numbers: one verdict, and the rest in folds.

use egui::Ui;

use crate::{
    figures::proof::ProofStep,
    gui::{
        model::{Message, ViewContext},
        style::{
            Icon,
            fonts::{ASIDE, BODY, CELL, DISPLAY, FORMULA, STRONG, TITLE},
            measures::{GAP, MARGIN, TIGHT, WIDE},
        },
        widgets::{self, Button, access, aside, copy, heading, panel::PanelSize},
    },
    math::{Filter, Kind, Lattice, ReducedMatrix},
    notation::{machine, phrases, sentences},
    scene::{Font, Role},
    text::{Term, Text, ToText, text},
};

pub const PANEL: PanelSize = PanelSize { name: "Details", share: 0.243, least: 300.0, most: 420.0 };
const FOLDS: [&str; 4] = ["Lattice", "Sail", "Shape", "Orbit"];
/// In a lower panel, or beside open folds, the invitation scrolls with the rest.
const ROOM_FOR_INVITATION: f32 = 700.0;

/// The mark of good or bad, in its colour.
pub fn badge(is_good: bool) -> Text {
    if is_good { text!("● ").in_role(Role::Good) } else { text!("◆ ").in_role(Role::Bad) }
}

pub fn show(ui: &mut Ui, cx: &mut ViewContext, invites: bool) {
    let (lattice, invites) = (cx.selection.lattice(), invites && !cx.layout.hides_question);
    let (kind, is_high) = (
        lattice.kind(),
        ui.available_height() >= ROOM_FOR_INVITATION
            && FOLDS.iter().all(|fold| !cx.layout.is_open(fold)),
    );
    if invites && is_high {
        widgets::footer(ui, false, |ui| invitation(ui, cx));
    }
    widgets::scrolled(ui, "About the lattice", |ui| {
        let term = if kind.is_good() { Term::Good } else { Term::Bad };
        widgets::explain(widgets::title(ui, badge(kind.is_good()) + term.name()), term.meaning());
        widgets::body(ui, phrases::in_colours(&sentences::reason(kind)));
        ui.add_space(TIGHT);
        if let Kind::Good(reduced) = kind {
            widgets::card(ui, |ui| matrix(ui, cx, reduced));
        }
        ui.add_space(GAP);
        folds(ui, cx, lattice);
        if invites && !is_high {
            invitation(ui, cx);
        }
    });
}

fn matrix(ui: &mut Ui, cx: &mut ViewContext, reduced: ReducedMatrix) {
    ui.spacing_mut().item_spacing.y = TIGHT;
    widgets::card_top(
        ui,
        |ui| heading(ui, text!("[Euclid-reduced] matrix")),
        |ui| {
            copy::value(ui, cx, "Copy matrix as…", |dialect| dialect.matrix(reduced.matrix()));
        },
    );
    let (solution, set, n) =
        (reduced.solution(), phrases::coloured_rows(reduced.matrix()), cx.selection.n());
    let facts =
        [text!("{} = {n}", phrases::products(solution, '−'), n), phrases::inequality(solution)];
    let widest = facts.iter().map(|fact| CELL.width(fact)).fold(0.0, f64::max);
    let fits = |beside: f64| widest + beside <= f64::from(ui.available_width() - WIDE - TIGHT);
    let (is_beside, is_under) = (fits(DISPLAY.width(&set)), fits(0.0));
    let show_facts = |ui: &mut Ui, facts: [Text; 2]| {
        let hints = [
            text!("The determinant: $ab − cd = n$, for the matrix {}.", phrases::lettered_matrix()),
            Term::Reduced.meaning(),
        ];
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = GAP;
            ui.add_space(GAP);
            for (fact, hint) in facts.into_iter().zip(hints) {
                widgets::explain(widgets::paragraph(ui, fact, CELL, Role::Ink), hint);
            }
        });
    };
    let show_matrix = |ui: &mut Ui| {
        access::name(
            &widgets::line(ui, &set, DISPLAY, Role::Ink),
            egui::Role::Label,
            text!("Matrix {set}", set),
        );
    };
    if is_beside {
        ui.horizontal_top(|ui| {
            ui.spacing_mut().item_spacing.x = WIDE;
            show_matrix(ui);
            show_facts(ui, facts);
        });
    } else if is_under {
        show_matrix(ui);
        show_facts(ui, facts);
    } else {
        // Long numbers stand once, and letters take their place in the facts.
        show_matrix(ui);
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                ui.add_space(GAP);
                widgets::label(ui, text!("$= {}$", phrases::lettered_matrix()), FORMULA, Role::Ink);
            });
            show_facts(ui, [text!("$ab − cd = {n}$", n), text!("min$(a, b)$ > max$(c, d)$")]);
        });
    }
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
    let ([first, second], sail) = (lattice.basis().rows(), lattice.sail());
    if widgets::fold(ui, cx, "Lattice", text!("ℤ{first} + ℤ{second}", first, second)) {
        let tells = text!(
            "All whole combinations of these two vectors: one in every {} of ℤ². $u$ and $v$ span it too.",
            phrases::counted(lattice.index().get(), "point", "points")
        );
        fact(ui, "Basis", phrases::span(lattice), phrases::in_colours(&tells));
        fact(
            ui,
            text!("[Quotient]"),
            sentences::quotient(lattice),
            text!("How the points of ℤ² add up when those of the lattice count as 0."),
        );
    }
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
            "A continued fraction with minus signs: $[3, 5] = 3 − 1/5$. Each term tells how sharply the sail bends at one of its points, from the $x$ axis on. At a 2 it goes straight on."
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
            "The name that geometers give it. $1/r(1, q)$ says that once its axes are rescaled, the lattice is the points with $y ≡ qx$ (mod $r$)."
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

/// What the app is for, with the way to the proof.
fn invitation(ui: &mut Ui, cx: &mut ViewContext) {
    let (n, count) = (cx.selection.n(), cx.selection.all().count(Filter::Good));
    widgets::tinted(ui, |ui| {
        ui.spacing_mut().item_spacing.y = TIGHT;

        let question =
            if count < 1_000_000 { text!("Why {count}?", count) } else { text!("Why count them?") };
        let is_dismissed = widgets::card_top(
            ui,
            |ui| drop(widgets::label(ui, question, STRONG, Role::Ink)),
            |ui| Button::icon(Icon::Close, "Dismiss the question").clicked(ui),
        );
        cx.layout.hides_question = is_dismissed;
        let ends = if count == 1 {
            text!("just one matrix")
        } else {
            text!("one of just {} matrices", sentences::rough_count(count))
        };
        let words = text!(
            "Run Euclid’s algorithm on a 2×2 matrix of whole numbers ≥ 0 with determinant {n}, and it stops at {ends}: one for each [good] [lattice]. {}",
            machine::purpose(),
            n,
            ends
        );
        widgets::paragraph(ui, words, ASIDE.in_voice(crate::scene::Voice::Interface), Role::Ink);
        if widgets::link(ui, "See the proof →").clicked() {
            cx.send(Message::proof_at(ProofStep::Question));
        }
    });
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
