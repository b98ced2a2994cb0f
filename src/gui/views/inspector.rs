//! The selected lattice in words and numbers.

use egui::Ui;

use crate::{
    figures::kit::caption::fitted,
    gui::{
        model::ViewContext,
        style::{STRONG, TITLE},
        widgets::{self, body, copy, heading, panel::PanelSize, paragraph},
    },
    math::{Index, Kind, Lattice, ReducedMatrix},
    notation::{glossary::Term, sentences, text},
    scene::Role,
};

/// Its panel: wider for longer numbers.
pub fn panel_size(ui: &Ui, n: Index) -> PanelSize {
    if n.get() < 10_000 {
        PanelSize::new(ui, "Details", 0.23, 250.0..=380.0)
    } else {
        PanelSize::new(ui, "Details", 0.27, 275.0..=420.0)
    }
}

/// The mark and the colour of good or bad.
pub const fn badge(kind: Kind) -> (&'static str, Role) {
    if kind.is_good() { ("●", Role::Good) } else { ("◆", Role::Bad) }
}

pub fn show(ui: &mut Ui, cx: &mut ViewContext) {
    let lattice = cx.selection.lattice();
    let kind = lattice.kind();
    widgets::scrolled(ui, |ui| {
        let (mark, role) = badge(kind);
        paragraph(
            ui,
            &format!("{mark} {}", if kind.is_good() { "Good" } else { "Bad" }),
            TITLE,
            role,
        );
        body(ui, &sentences::reason(kind));
        if let Kind::Good(reduced) = kind {
            matrix(ui, cx, reduced);
        }
        heading(ui, &format!("The lattice, of index {}", text::number(lattice.index())));
        body(ui, &text::span(lattice));
        widgets::aside(
            ui,
            "That is, all whole combinations of these two vectors. u and v span it too.",
        );
        ui.add_space(6.0);
        if widgets::disclosure(ui, "More", &mut cx.layout.shows_more) {
            match kind {
                Kind::Good(reduced) => orbit(ui, cx, reduced),
                Kind::Bad(_) => {
                    let [u, v] = kind.vectors().map(text::point);
                    heading(ui, "Normalized sailbasis");
                    body(ui, &format!("u = {u}, v = {v}"));
                }
            }
            more(ui, cx, lattice);
        }
    });
}

fn matrix(ui: &mut Ui, cx: &mut ViewContext, reduced: ReducedMatrix) {
    heading(ui, "Its Euclid-reduced matrix");
    widgets::matrix::show(ui, reduced.matrix(), ["u", "v"]);
    let (solution, n) = (reduced.solution(), text::number(cx.selection.n()));
    widgets::explain(
        body(ui, &format!("{} = {n}", text::products(solution, '−'))),
        "The determinant: ab − cd = n, for the matrix [a c; d b].",
    );
    widgets::explain(body(ui, &text::inequality(solution)), Term::Reduced.meaning());
    copy::value(ui, cx, "Copy matrix as…", |dialect| dialect.matrix(reduced.matrix()));
}

fn orbit(ui: &mut Ui, cx: &mut ViewContext, reduced: ReducedMatrix) {
    heading(ui, "The rest of its orbit");
    if reduced.solution().orbit_size() == 1 {
        body(ui, "none: this matrix is alone");
    }
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 14.0;
        ui.spacing_mut().interact_size.y = 18.0;
        for other in reduced.orbit().into_iter().filter(|&other| other != reduced) {
            if widgets::link(ui, &text::matrix(other.matrix())).clicked() {
                cx.jump(cx.view, other.lattice());
            }
        }
    });
}

fn more(ui: &mut Ui, cx: &mut ViewContext, lattice: Lattice) {
    let sail = lattice.sail();
    heading(ui, &format!("Sail: {}", sentences::sail_size(&sail)));
    body(ui, &sentences::sail_points(&sail).join(" "));
    copy::value(ui, cx, "Copy sail as…", |dialect| dialect.sail(&sail));
    heading(ui, "Shortest basis and shape");
    body(ui, &sentences::shortest_basis(lattice));
    body(ui, &sentences::shape(lattice));
    heading(ui, "Hirzebruch–Jung fraction, from the x axis");
    body(ui, &sentences::hirzebruch_jung(lattice, &sail));
    heading(ui, "Its dual: the same for the sail in the second quadrant");
    body(ui, &sentences::dual(lattice));
    heading(ui, "Singularity type");
    body(ui, &sentences::singularity(lattice));
    heading(ui, "Quotient");
    body(ui, &sentences::quotient(lattice));
}

/// The verdict in one line, for when the panel is out of sight.
pub fn one_line(ui: &mut Ui, lattice: Lattice, is_presenting: bool) {
    let kind = lattice.kind();
    let (mark, role) = badge(kind);
    let outcome = match kind {
        Kind::Good(reduced) => format!("Good, with the matrix {}", text::matrix(reduced.matrix())),
        Kind::Bad(basis) => {
            format!("Bad: the sail meets the diagonal in {}", text::point(basis.diagonal_point()))
        }
    };
    let (font, n) = if is_presenting {
        (TITLE, format!("n = {}   ", text::number(lattice.index())))
    } else {
        (STRONG, String::new())
    };
    let (line, font) =
        fitted(&format!("{n}{mark} {outcome}"), font, f64::from(ui.available_width()) - 4.0);
    paragraph(ui, &line, font, role);
}
