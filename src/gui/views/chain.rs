//! The map as a chain of three: a lattice, its central sailbasis, and its matrix.

use egui::{Align2, Sense, Stroke, StrokeKind, Ui, UiBuilder, vec2};

use crate::{
    figures::{FigureKind, ReduceFigure},
    gui::{
        model::{KeyUse, Message, ViewContext},
        style::{
            colour,
            fonts::{ASIDE, BODY, CELL, DISPLAY, ENTRY, FORMULA, SMALL},
            measures::{CARD_RADIUS, FOCUS_RING, GAP, MARGIN, TIGHT, WIDE},
        },
        widgets::{self, access, copy, heading, typeset::Typeset},
    },
    math::{
        Kind, Lattice, Matrix, NormalizedBasis, Quadruple, ReducedMatrix, Run,
        proof::{self, Inequality},
    },
    notation::phrases,
    scene::{Font, Role},
    text::{Term, Text, ToText, text},
};

const SMALLER_DISPLAY: Font = Font { size: 19.0, ..DISPLAY };

/// One link of the chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Link {
    Lattice,
    Sailbasis,
    Matrix,
}

/// Returns the link that is pointed at or has the focus.
pub fn show(ui: &mut Ui, cx: &mut ViewContext) -> Option<Link> {
    let lattice = cx.selection.lattice();
    let kind = lattice.kind();
    let has_plot = cx.kind == FigureKind::Sail;
    let chain = ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let first = link(ui, Link::Lattice, has_plot, |ui| basis(ui, lattice));
        joint(ui, kind.is_good());
        let second = link(ui, Link::Sailbasis, has_plot, |ui| sailbasis(ui, kind));
        if kind.is_good() {
            joint(ui, true);
        } else {
            ui.add_space(GAP);
        }
        let third = link(ui, Link::Matrix, has_plot, |ui| match kind {
            Kind::Good(reduced) => reduced_matrix(ui, cx, reduced),
            Kind::Bad(basis) => unreduced_matrix(ui, cx, lattice, basis),
        });
        first.or(second).or(third)
    });
    chain.inner
}

/// A card. Beside a plot of the sail, it can be pointed at, tapped or reached with Tab.
fn link(ui: &mut Ui, link: Link, has_plot: bool, contents: impl FnOnce(&mut Ui)) -> Option<Link> {
    let sense = if has_plot { Sense::click() } else { Sense::hover() };
    let card = ui.scope_builder(UiBuilder::new().id_salt(link).sense(sense), |ui| {
        widgets::card(ui, |ui| {
            ui.spacing_mut().item_spacing.y = TIGHT;
            contents(ui);
        });
    });
    let response = card.response;
    if !has_plot {
        return None;
    }
    let name = match link {
        Link::Lattice => "Show the lattice in the plot",
        Link::Sailbasis => "Show where the sail meets the diagonal",
        Link::Matrix => "Show the rows in the plot",
    };
    access::name(&response, egui::Role::Group, name);
    access::set_bounds(&response);
    KeyUse::Nothing.claim(&response);
    // A finger cannot hover.
    if response.clicked() && ui.input(egui::InputState::has_touch_screen) {
        response.request_focus();
    }
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    let is_lit = response.contains_pointer() || response.has_focus();
    if is_lit {
        let stroke = Stroke::new(FOCUS_RING, colour(ui, Role::Accent));
        ui.painter().rect_stroke(response.rect, CARD_RADIUS, stroke, StrokeKind::Inside);
    }
    is_lit.then_some(link)
}

/// The arrow from one link to the next, or the mark of a broken chain.
fn joint(ui: &mut Ui, holds: bool) {
    let (_, rect) = ui.allocate_space(vec2(ui.available_width().max(0.0), MARGIN + TIGHT));
    let sign = if holds {
        Typeset::new(ui, &text!("↓"), BODY, Role::Muted)
    } else {
        Typeset::new(ui, &text!("× the chain breaks here"), SMALL, Role::Bad)
    };
    sign.paint(ui, rect.center(), Align2::CENTER_CENTER);
}

fn basis(ui: &mut Ui, lattice: Lattice) {
    heading(ui, text!("1 · [Lattice]"));
    widgets::paragraph(ui, phrases::span(lattice), FORMULA, Role::Ink);
    let meaning = text!(
        "The lattice holds one in every {} points of ℤ². $u$ and $v$ are another basis of it.",
        phrases::counted(lattice.index().get(), "point", "points")
    );
    let words = "All integer combinations of these two.";
    widgets::explain(widgets::paragraph(ui, words, ASIDE, Role::Muted), meaning);
}

fn sailbasis(ui: &mut Ui, kind: Kind) {
    let [u, v] = kind.vectors();
    let [u, v] = [text!("$u = {u}$", u).in_role(Role::U), text!("$v = {v}$", v).in_role(Role::V)];
    if kind.is_good() {
        heading(ui, text!("2 · [Central sailbasis]"));
        widgets::body(ui, text!("The [sail] crosses the diagonal between {u} and {v}.", u, v));
    } else {
        heading(ui, text!("2 · No [central sailbasis]").in_role(Role::Bad));
        let words = text!(
            "The [sail] meets the diagonal in the [lattice] point {u}, instead of crossing it between two. Its neighbour is {v}.",
            u,
            v
        );
        widgets::body(ui, words);
    }
}

fn reduced_matrix(ui: &mut Ui, cx: &mut ViewContext, reduced: ReducedMatrix) {
    widgets::card_top(
        ui,
        |ui| heading(ui, text!("3 · [Euclid-reduced] matrix")),
        |ui| copy::value(ui, cx, "Copy matrix as…", |dialect| dialect.matrix(reduced.matrix())),
    );
    let solution = reduced.solution();
    let n = cx.selection.n();
    let determinant =
        text!("The determinant: $ab − cd = n$, for the matrix {}.", phrases::lettered_matrix());
    let facts = [
        Fact::plain(phrases::in_colours(&text!("Rows $u$ and $v$"))),
        Fact {
            in_numbers: text!("{} = {n}", phrases::products(solution, '−'), n),
            in_letters: text!("$ab − cd = {n}$", n),
            meaning: determinant,
        },
        Fact {
            in_numbers: phrases::inequality(solution),
            in_letters: text!("min$(a, b)$ > max$(c, d)$"),
            meaning: Term::Reduced.meaning(),
        },
    ];
    with_facts(ui, &phrases::coloured_rows(reduced.matrix()), &facts);
}

/// The matrix of the two sail points, and the step that it still allows.
fn unreduced_matrix(ui: &mut Ui, cx: &mut ViewContext, lattice: Lattice, basis: NormalizedBasis) {
    let matrix = proof::at_the_diagonal(lattice);
    let Some(failing) = Inequality::all(matrix).into_iter().find(|one| !one.holds()) else {
        return;
    };
    heading(ui, text!("3 · Not [Euclid-reduced]").in_role(Role::Bad));
    let rows = [(basis.below(), Role::V), (basis.diagonal_point(), Role::U)]
        .map(|(row, role)| [row.x, row.y].map(|entry| entry.to_text().in_role(role)));
    let [left, right] = failing.sides;
    let facts = [
        Fact::plain(phrases::in_colours(&text!("Rows $v$ and $u$"))),
        Fact {
            in_numbers: phrases::inequality(Quadruple::of(matrix)),
            in_letters: text!("min$(a, b)$ > max$(c, d)$"),
            meaning: Term::Reduced.meaning(),
        },
        Fact {
            in_numbers: text!("fails, as ${left} = {right}$", left, right).in_role(Role::Bad),
            in_letters: text!("fails, as $b = d$").in_role(Role::Bad),
            meaning: text!("The entries of $u$ are equal, since it lies on the diagonal."),
        },
    ];
    with_facts(ui, &Text::matrix(rows), &facts);
    step_link(ui, cx, matrix, failing);
}

fn step_link(ui: &mut Ui, cx: &mut ViewContext, input: Matrix, failing: Inequality) {
    let step = failing.blocks;
    let words = text!(
        "So Euclid’s algorithm is not finished: {} leads to another lattice.",
        phrases::steps(step, 1)
    );
    widgets::paragraph(ui, words, ASIDE, Role::Ink);
    if widgets::link(ui, "Take that step in Reduce →").clicked() {
        let runs = vec![Run { step, count: 1 }];
        cx.send(Message::Show(ReduceFigure { input, runs, ..ReduceFigure::default() }.into()));
    }
}

/// What is true of a matrix.
struct Fact {
    in_numbers: Text,
    /// For entries that are too long to stand twice.
    in_letters: Text,
    meaning: Text,
}

impl Fact {
    fn plain(words: Text) -> Self {
        Self { in_numbers: words.clone(), in_letters: words, meaning: Text::default() }
    }
}

/// The facts stand beside the matrix if they can, and else under it.
fn with_facts(ui: &mut Ui, matrix: &Text, facts: &[Fact]) {
    let widest =
        |font: Font| facts.iter().map(|fact| font.width(&fact.in_numbers)).fold(0.0, f64::max);
    let room = f64::from(ui.available_width() - WIDE - TIGHT);
    // Smaller type is better than a card that changes its height from lattice to lattice.
    let beside = [[DISPLAY, CELL], [SMALLER_DISPLAY, ENTRY]]
        .into_iter()
        .find(|&[large, small]| large.width(matrix) + widest(small) <= room);
    let is_beside = beside.is_some();
    let [large, small] = beside.unwrap_or([DISPLAY, CELL]);
    let has_letters = widest(small) > room;
    let show_facts = |ui: &mut Ui| {
        ui.vertical(|ui| {
            ui.add_space(TIGHT / 2.0);
            for fact in facts {
                let words = if has_letters { &fact.in_letters } else { &fact.in_numbers };
                widgets::explain(widgets::paragraph(ui, words, small, Role::Ink), &fact.meaning);
            }
        });
    };
    let show_matrix = |ui: &mut Ui| {
        let response = widgets::line(ui, matrix, large, Role::Ink);
        access::name(&response, egui::Role::Label, text!("Matrix {matrix}", matrix));
    };

    if !is_beside {
        show_matrix(ui);
    }
    ui.horizontal_top(|ui| {
        ui.set_min_height(DISPLAY.matrix_height() as f32);
        ui.spacing_mut().item_spacing.x = WIDE;
        if is_beside {
            show_matrix(ui);
        } else if has_letters {
            ui.vertical(|ui| {
                ui.add_space(GAP);
                widgets::label(ui, text!("$= {}$", phrases::lettered_matrix()), FORMULA, Role::Ink);
            });
        }
        show_facts(ui);
    });
}
