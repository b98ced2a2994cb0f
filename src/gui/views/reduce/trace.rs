//! The steps so far, the result, and the other results in reach.

use egui::Ui;

use crate::{
    gui::{
        model::ViewContext,
        style::measures::{GAP, TARGET},
        task::Search,
        widgets::{self, list::LongList, rows::Table},
        work::FindReach,
    },
    math::{Matrix, Reach, Reduction},
    notation::{phrases, sentences},
    scene::Role,
    text::{Markup, Text, ToText, text},
};

const KEPT_ROUTES: usize = 4;

/// The most rows of a list in view.
const MOST_ROWS: u64 = 4;

/// What a click in the trace asks for.
pub enum Request {
    UndoRuns(u64),
    Play(Reduction),
}

#[derive(Default)]
pub struct TracePanel {
    reach: Search<FindReach>,
    steps: LongList,
    ends: LongList,
    /// The last few finished routes from the present start, to compare with.
    finished: Vec<Reduction>,
}

impl TracePanel {
    pub fn pause(&mut self) {
        self.reach.pause();
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        reduction: &Reduction,
    ) -> Option<Request> {
        let mut request = self.steps(ui, reduction).map(Request::UndoRuns);
        ui.add_space(GAP);
        if reduction.is_reduced()
            && widgets::fold(ui, cx, "Factors", text!("$M = L$ · reduced · $R$"))
        {
            let factors = Text::join(
                [reduction.left(), reduction.current(), reduction.right()],
                text!(" · "),
            );
            widgets::body(ui, text!("{} = {factors}", reduction.input(), factors));
            widgets::aside(
                ui,
                text!(
                    "The first factor undoes the row steps, and the last the column steps. Both have determinant 1."
                ),
            );
        }
        let count = self.reach.result().map(|reach| {
            text!("{}{}", (!reach.is_complete()).then_some("at least "), reach.matrices().len())
        });
        if widgets::fold(ui, cx, "Possible ends", count) {
            self.earlier_routes(ui, reduction);
            request = self.in_reach(ui, reduction).map(Request::Play).or(request);
        }
        request
    }

    /// Returns how many runs to undo.
    fn steps(&mut self, ui: &mut Ui, reduction: &Reduction) -> Option<u64> {
        let (runs, length) = (reduction.runs(), reduction.runs().len() as u64);
        let before: Vec<Matrix> =
            std::iter::once(reduction.input()).chain(reduction.matrices()).collect();
        let cells = |k: u64| {
            let (run, matrix) = (runs.get(k as usize)?, before[k as usize]);
            Some(([matrix.to_text().brief_from(5), phrases::steps(run.step, run.count)], Role::Ink))
        };
        let table = Table {
            name: "Steps so far",
            columns: [(0.0, Markup("From")), (0.42, Markup("Step"))],
            has_matrices: true,
        };
        let last = length.checked_sub(1)?;
        let clicked = ui.allocate_ui(room_of(ui, table, length), |ui| {
            table.show(ui, &mut self.steps, length, Some(last), cells)
        });
        clicked.inner.map(|row| length - row)
    }

    /// The route to the next result in reach.
    pub fn next_route(&self, reduction: &Reduction) -> Option<Reduction> {
        let reach = self.reach.result()?;
        reach.route(reached(&reach, reduction).map_or(0, |k| (k + 1) % reach.matrices().len()))
    }

    pub fn update(&mut self, cx: &ViewContext, reduction: &Reduction) {
        let input = reduction.input();
        self.reach.run(cx.egui, FindReach(input));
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
        }
    }

    fn in_reach(&mut self, ui: &mut Ui, reduction: &Reduction) -> Option<Reduction> {
        let reach = self.reach.show(ui)?;
        widgets::aside(
            ui,
            text!("The order of the steps matters. In reach: {}.", sentences::reach(&reach)),
        );
        let (matrices, selected) = (reach.matrices(), reached(&reach, reduction).map(|k| k as u64));
        let cells = |k: u64| Some(([matrices.get(k as usize)?.to_text()], Role::Ink));
        let (table, length) = (
            Table {
                name: "In reach",
                columns: [(0.0, Markup("Click one to play a route to it"))],
                has_matrices: true,
            },
            matrices.len() as u64,
        );
        let clicked = ui.allocate_ui(room_of(ui, table, length), |ui| {
            table.show(ui, &mut self.ends, length, selected, cells)
        });
        reach.route(clicked.inner? as usize)
    }
}

fn room_of<const N: usize>(ui: &Ui, table: Table<N>, length: u64) -> egui::Vec2 {
    egui::vec2(
        ui.available_width().max(0.0),
        TARGET + length.min(MOST_ROWS) as f32 * table.row_height(),
    )
}

fn reached(reach: &Reach, reduction: &Reduction) -> Option<usize> {
    reach.matrices().iter().position(|&matrix| matrix == reduction.current())
}
