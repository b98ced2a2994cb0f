//! The steps so far, the result, and the other results in reach.

use egui::Ui;

use crate::{
    gui::{
        model::{Command, ViewContext, ViewId},
        style::{BODY, ROW, STRONG},
        task::Search,
        widgets::{self, copy, list::LongList, rows},
    },
    math::{Lattice, Matrix, Reach, Reduction},
    notation::{sentences, text},
    scene::Role,
};

#[derive(Default)]
pub struct TracePanel {
    reach: Search<Matrix, Reach>,
    list: LongList,
}

impl TracePanel {
    pub fn pause(&mut self) {
        self.reach.pause();
    }

    /// Returns a route that the user asked to play.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        reduction: &Reduction,
    ) -> Option<Reduction> {
        let mut route = None;
        let height = (0.36 * ui.available_height()).min(260.0);
        widgets::footer(ui, |ui| {
            ui.set_height(height);
            route = self.in_reach(ui, cx, reduction);
        });
        egui::ScrollArea::vertical()
            .auto_shrink(false)
            .stick_to_bottom(true)
            .show(ui, |ui| trace(ui, cx, reduction));
        route
    }

    fn in_reach(
        &mut self,
        ui: &mut Ui,
        cx: &ViewContext,
        reduction: &Reduction,
    ) -> Option<Reduction> {
        let input = reduction.input();
        let reach =
            self.reach.show(ui, input, move |progress| Reach::search(input, progress).ok())?;
        let role = if reach.is_complete() { Role::Ink } else { Role::Bad };
        widgets::paragraph(ui, &format!("In reach: {}", sentences::reach(&reach)), ROW, role);
        let matrices = reach.matrices();
        let reached = reduction
            .is_reduced()
            .then(|| matrices.iter().position(|&matrix| matrix == reduction.current()))
            .flatten();
        let cells =
            |k: u64| Some(([format!("▶ {}", text::matrix(*matrices.get(k as usize)?))], Role::Ink));
        let columns = [(0.0, "Click one to play a route to it")];
        let clicked = rows::table(
            &mut self.list,
            ui,
            "In reach",
            columns,
            matrices.len() as u64,
            reached.map(|k| k as u64),
            cells,
        );
        let next =
            cx.pressed(Command::NextList).then(|| reached.map_or(0, |k| (k + 1) % matrices.len()));
        reach.route(clicked.map(|k| k as usize).or(next)?)
    }
}

fn trace(ui: &mut Ui, cx: &mut ViewContext, reduction: &Reduction) {
    ui.spacing_mut().item_spacing.y = 4.0;
    widgets::body(ui, &format!("M = {}", text::matrix(reduction.input())));
    for (run, matrix) in reduction.runs().iter().zip(reduction.matrices()) {
        widgets::paragraph(
            ui,
            &format!("{} → {}", text::steps(run.step, run.count), text::matrix(matrix)),
            ROW,
            Role::Ink,
        );
    }
    let current = reduction.current();
    ui.add_space(4.0);
    widgets::matrix::show(ui, current, ["row 1", "row 2"]);
    let role = if reduction.is_reduced() { Role::Good } else { Role::Muted };
    widgets::paragraph(ui, &sentences::standing(current), BODY, role);
    if reduction.is_reduced() {
        ui.add_space(4.0);
        widgets::paragraph(ui, "M = L·reduced·R", STRONG, Role::Ink);
        let factors = [reduction.left(), current, reduction.right()].map(text::matrix);
        widgets::body(ui, &format!("= {}", factors.join(" · ")));
        if let Ok(lattice) = Lattice::from_basis(current) {
            let link = widgets::link(ui, &format!("Its lattice: {}", text::basis(lattice)));
            if link.clicked() || cx.pressed(Command::Open) {
                cx.jump(ViewId::Lattice, lattice);
            }
        }
    }
    copy::value(ui, cx, "Copy matrix as…", |dialect| dialect.matrix(current));
}
