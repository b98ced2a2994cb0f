//! The steps so far, the result, and the other results in reach.

use egui::Ui;

use crate::{
    gui::{
        model::{Command, ViewContext},
        style::{BODY, ROW, STRONG},
        task::Search,
        widgets::{self, action, copy, list::LongList, rows},
    },
    math::{Lattice, Matrix, Reach, Reduction},
    notation::{phrases, sentences},
    scene::Role,
    text::{Markup, Text, text},
};

const KEPT_ROUTES: usize = 4;

#[derive(Default)]
pub struct TracePanel {
    reach: Search<Matrix, Reach>,
    list: LongList,
    /// The last few finished routes from the present start, to compare with.
    finished: Vec<Reduction>,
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
            route = self.in_reach(ui, reduction);
        });
        egui::ScrollArea::vertical().auto_shrink(false).stick_to_bottom(true).show(ui, |ui| {
            self.earlier_routes(ui, reduction);
            trace(ui, cx, reduction);
        });
        route
    }

    /// The route to the next result in reach.
    pub fn next_route(&self, reduction: &Reduction) -> Option<Reduction> {
        let reach = self.reach.result()?;
        reach.route(reached(&reach, reduction).map_or(0, |k| (k + 1) % reach.matrices().len()))
    }

    pub fn update(&mut self, cx: &ViewContext, reduction: &Reduction) {
        let input = reduction.input();
        self.reach.run(cx.egui, input, move |progress| Ok(Reach::search(input, progress)?));
        self.finished.retain(|route| route.input() == reduction.input());
        if reduction.is_reduced() && !self.finished.contains(reduction) {
            self.finished.insert(0, reduction.clone());
            self.finished.truncate(KEPT_ROUTES);
        }
    }

    fn earlier_routes(&self, ui: &mut Ui, present: &Reduction) {
        for route in self.finished.iter().rev().filter(|&route| route != present) {
            let runs = route.runs();
            let steps: Vec<Text> =
                runs.iter().take(6).map(|run| phrases::steps(run.step, run.count)).collect();
            let rest = if steps.len() < runs.len() { ", …" } else { "" };
            widgets::aside(
                ui,
                text!(
                    "Earlier route: {}{rest} → {}",
                    Text::join(&steps, ", "),
                    route.current(),
                    rest
                ),
            );
            ui.separator();
        }
    }

    fn in_reach(&mut self, ui: &mut Ui, reduction: &Reduction) -> Option<Reduction> {
        let reach = self.reach.show(ui)?;
        let role = if reach.is_complete() { Role::Ink } else { Role::Bad };
        widgets::paragraph(ui, text!("In reach: {}", sentences::reach(&reach)), ROW, role);
        let matrices = reach.matrices();

        let cells = |k: u64| Some(([text!("▶ {}", matrices.get(k as usize)?)], Role::Ink));
        let columns = [(0.0, Markup("Click one to play a route to it"))];
        let clicked = rows::table(
            &mut self.list,
            ui,
            "In reach",
            columns,
            matrices.len() as u64,
            reached(&reach, reduction).map(|k| k as u64),
            cells,
        );
        reach.route(clicked? as usize)
    }
}

fn reached(reach: &Reach, reduction: &Reduction) -> Option<usize> {
    reach.matrices().iter().position(|&matrix| matrix == reduction.current())
}

pub fn final_lattice(reduction: &Reduction) -> Option<Lattice> {
    Lattice::from_basis(reduction.current()).ok().filter(|_| reduction.is_reduced())
}

fn trace(ui: &mut Ui, cx: &mut ViewContext, reduction: &Reduction) {
    ui.spacing_mut().item_spacing.y = 4.0;
    widgets::body(ui, text!("$M = {}$", reduction.input()));
    for (run, matrix) in reduction.runs().iter().zip(reduction.matrices()) {
        widgets::paragraph(
            ui,
            text!("{} → {}", phrases::steps(run.step, run.count), matrix),
            ROW,
            Role::Ink,
        );
    }
    let current = reduction.current();
    ui.add_space(4.0);
    widgets::matrix::show(ui, current, [text!("row 1"), text!("row 2")]);
    let role = if reduction.is_reduced() { Role::Good } else { Role::Muted };
    widgets::paragraph(ui, sentences::stage(current), BODY, role);
    if reduction.is_reduced() {
        ui.add_space(4.0);
        widgets::paragraph(ui, text!("$M = L$·reduced·$R$"), STRONG, Role::Ink);
        let factors = [reduction.left(), current, reduction.right()];
        widgets::body(ui, text!("= {}", Text::join(factors, text!(" · "))));
        widgets::aside(
            ui,
            text!("$L$ undoes the row steps and $R$ the column steps. Both have determinant 1."),
        );
        if let Some(lattice) = final_lattice(reduction) {
            let link = widgets::link(ui, text!("Its [lattice]: {}", phrases::basis(lattice)));
            action::sends(link, cx, "Open its lattice", Command::Open);
        }
    }
    copy::value(ui, cx, "Copy matrix as…", |dialect| dialect.matrix(current));
}
