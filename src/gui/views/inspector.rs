//! The selected lattice in words and numbers.

use egui::Ui;

use crate::{
    gui::{
        model::{ViewContext, ViewId},
        style::{BODY, STRONG},
        widgets::{self, body, copy, heading, panel::Wish, paragraph},
    },
    math::{Index, Kind, ReducedMatrix},
    notation::{sentences, text},
    scene::{Font, Role},
};

/// Its panel: wider for longer numbers.
pub fn wish(ui: &Ui, n: Index) -> Wish {
    if n.get() < 10_000 {
        Wish::new(ui, "Details", 0.23, 250.0..=380.0)
    } else {
        Wish::new(ui, "Details", 0.27, 275.0..=420.0)
    }
}

/// Links stay in `view`.
pub fn show(ui: &mut Ui, cx: &mut ViewContext, view: ViewId) {
    let lattice = cx.selection.lattice();
    let (sail, kind) = (lattice.sail(), lattice.kind());
    let is_long = lattice.index().get() >= 10_000;
    widgets::scrolled(ui, |ui| {
        paragraph(
            ui,
            &text::span(lattice),
            Font::bold(if is_long { 13.5 } else { 16.0 }),
            Role::Ink,
        );
        let (mark, role) = if kind.is_good() { ("●", Role::Good) } else { ("◆", Role::Bad) };
        paragraph(ui, &format!("{mark} {}", sentences::verdict(kind)), BODY, role);
        if let Kind::Good(reduced) = kind {
            matrix(ui, cx, reduced, view);
        } else {
            let [u, v] = kind.vectors().map(text::point);
            heading(ui, "Normalized sailbasis");
            paragraph(ui, &format!("u = {u}"), STRONG, Role::Bad);
            paragraph(ui, &format!("v = {v}"), STRONG, Role::V);
        }
        heading(ui, "Quotient");
        body(ui, &sentences::quotient(lattice));
        heading(ui, "Hirzebruch–Jung fraction");
        let fraction = sentences::hirzebruch_jung(lattice, &sail);
        body(ui, &fraction).on_hover_text("[a, b, c] is a − 1/(b − 1/c). Each term says how often a sail point goes into the sum of its two neighbours.");
        if sentences::has_long_run(&sail) {
            widgets::aside(ui, "2×m is the term 2, m times over.");
        }
        heading(ui, &format!("Sail: {}", sentences::sail_size(&sail)));
        body(ui, &sentences::sail_points(&sail).join(" "));
        copy::value(ui, cx, "Copy sail as…", |dialect| dialect.sail(&sail));
    });
}

fn matrix(ui: &mut Ui, cx: &mut ViewContext, reduced: ReducedMatrix, view: ViewId) {
    heading(ui, "Euclid-reduced matrix");
    widgets::matrix::show(ui, reduced.matrix(), ["u", "v"]);
    let (solution, n) = (reduced.solution(), text::number(cx.selection.n()));
    body(ui, &format!("{} = {n}", text::products(solution, '−')))
        .on_hover_text("ab − cd = n, for the matrix [a c; d b]");
    body(ui, &text::inequality(solution))
        .on_hover_text("min(a, b) > max(c, d): no row or column can be subtracted from the other");
    copy::value(ui, cx, "Copy matrix as…", |dialect| dialect.matrix(reduced.matrix()));
    heading(ui, "Orbit, under swaps within each diagonal");
    if solution.orbit_size() == 1 {
        body(ui, "this matrix alone");
    }
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 14.0;
        ui.spacing_mut().interact_size.y = 18.0;
        for other in reduced.orbit().into_iter().filter(|&other| other != reduced) {
            if widgets::link(ui, &text::matrix(other.matrix())).clicked() {
                cx.jump(view, other.lattice());
            }
        }
    });
}
