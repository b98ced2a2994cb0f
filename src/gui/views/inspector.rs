//! The selected lattice in words and numbers.

use egui::Ui;

use crate::{
    gui::{
        model::ViewContext,
        style::{STRONG, TITLE},
        widgets::{self, body, copy, heading, panel::PanelSize, paragraph},
    },
    math::{Index, Kind, Lattice, ReducedMatrix},
    notation::{phrases, sentences},
    scene::Role,
    text::{Term, Text, ToText, text},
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
            text!("{mark} {}", if kind.is_good() { text!("[Good]") } else { text!("[Bad]") }, mark),
            TITLE,
            role,
        );
        body(ui, sentences::reason(kind));
        if let Kind::Good(reduced) = kind {
            matrix(ui, cx, reduced);
        }
        heading(ui, text!("The [lattice], of [index] {}", lattice.index()));
        body(ui, phrases::span(lattice));
        widgets::aside(
            ui,
            text!("That is, all whole combinations of these two vectors. $u$ and $v$ span it too."),
        );
        ui.add_space(6.0);
        if widgets::disclosure(ui, "More", &mut cx.layout.shows_more) {
            match kind {
                Kind::Good(reduced) => orbit(ui, cx, reduced),
                Kind::Bad(_) => {
                    let [u, v] = kind.vectors();
                    heading(ui, "Normalized sailbasis");
                    body(ui, text!("$u = {u}$, $v = {v}$", u, v));
                }
            }
            more(ui, cx, lattice);
        }
    });
}

fn matrix(ui: &mut Ui, cx: &mut ViewContext, reduced: ReducedMatrix) {
    heading(ui, "Its Euclid-reduced matrix");
    widgets::matrix::show(ui, reduced.matrix(), [text!("$u$"), text!("$v$")]);
    let (solution, n) = (reduced.solution(), Text::number(cx.selection.n()));
    widgets::explain(
        body(ui, text!("{} = {n}", phrases::products(solution, '−'), n)),
        text!("The determinant: $ab − cd = n$, for the matrix {}.", phrases::lettered_matrix()),
    );
    widgets::explain(body(ui, phrases::inequality(solution)), Term::Reduced.meaning());
    copy::value(ui, cx, "Copy matrix as…", |dialect| dialect.matrix(reduced.matrix()));
}

fn orbit(ui: &mut Ui, cx: &mut ViewContext, reduced: ReducedMatrix) {
    heading(ui, text!("The rest of its [orbit]"));
    if reduced.solution().orbit_size() == 1 {
        body(ui, "none: this matrix is alone");
    }
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 14.0;
        ui.spacing_mut().interact_size.y = 18.0;
        for other in reduced.orbit().into_iter().filter(|&other| other != reduced) {
            if widgets::link(ui, other.matrix().to_text()).clicked() {
                cx.jump(cx.view, other.lattice());
            }
        }
    });
}

fn more(ui: &mut Ui, cx: &mut ViewContext, lattice: Lattice) {
    let sail = lattice.sail();
    heading(ui, text!("[Sail]: {}", sentences::sail_size(&sail)));
    body(ui, Text::join(sentences::sail_points(&sail), " "));
    copy::value(ui, cx, "Copy sail as…", |dialect| dialect.sail(&sail));
    heading(ui, text!("[Shortest basis] and shape"));
    body(ui, sentences::shortest_basis(lattice));
    body(ui, sentences::shape(lattice));
    heading(ui, text!("[Hirzebruch–Jung fraction], from the $x$ axis"));
    body(ui, sentences::hirzebruch_jung(lattice, &sail));
    heading(ui, text!("Its dual: the same for the [sail] in the second quadrant"));
    body(ui, sentences::dual(lattice));
    heading(ui, "Singularity type");
    body(ui, sentences::singularity(lattice));
    heading(ui, "Quotient");
    body(ui, sentences::quotient(lattice));
}

/// The verdict in one line, for when the panel is out of sight.
pub fn one_line(ui: &mut Ui, lattice: Lattice, is_presenting: bool) {
    let kind = lattice.kind();
    let (mark, role) = badge(kind);
    let outcome = match kind {
        Kind::Good(reduced) => text!("[Good], with the matrix {}", reduced.matrix()),
        Kind::Bad(basis) => {
            text!("[Bad]: the [sail] meets the diagonal in {}", basis.diagonal_point())
        }
    };
    let (font, n) = if is_presenting {
        (TITLE, text!("$n = {}$   ", lattice.index()))
    } else {
        (STRONG, Text::default())
    };
    widgets::line(ui, text!("{n}{mark} {outcome}", n, mark, outcome).on_one_line(), font, role);
}
