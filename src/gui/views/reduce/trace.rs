//! The steps so far, the result, and the other results in reach.

use egui::Ui;

use crate::{
    figures::ReduceFigure,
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
    text::{Text, ToText, text},
};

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
}

impl TracePanel {
    pub fn pause(&mut self) {
        self.reach.pause();
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        figure: &ReduceFigure,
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
        Self::earlier_routes(ui, figure);
        request = self.ends(ui, reduction).map(Request::Play).or(request);
        request
    }

    /// Returns how many runs to undo.
    fn steps(&mut self, ui: &mut Ui, reduction: &Reduction) -> Option<u64> {
        let runs = reduction.runs();
        let length = reduction.runs().len() as u64;
        let before: Vec<Matrix> =
            std::iter::once(reduction.input()).chain(reduction.matrices()).collect();
        let cells = |k: u64| {
            let run = runs.get(k as usize)?;
            let matrix = before[k as usize];
            Some(([matrix.to_text().brief_from(5), phrases::steps(run.step, run.count)], Role::Ink))
        };
        let table = Table {
            name: "Steps so far",
            columns: [(0.0, text!("From")), (0.42, text!("Step"))],
            has_matrices: true,
        };
        let last = length.checked_sub(1)?;
        let clicked = ui.allocate_ui(room_of(ui, &table, length), |ui| {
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
        self.reach.run(cx.egui, FindReach(reduction.input()));
    }

    fn earlier_routes(ui: &mut Ui, figure: &ReduceFigure) {
        let others = figure.earlier.iter().filter(|&runs| *runs != figure.runs);
        for route in others.filter_map(|runs| figure.route(runs).ok()) {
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

    /// What the order of the steps can change. It stands before any step is taken.
    pub fn summary(&mut self, ui: &mut Ui) {
        let Some(reach) = self.reach.show(ui) else { return };
        let words = match (reach.matrices().len(), reach.is_complete()) {
            (1, true) => text!("From here, every order of steps gives the same result."),
            (count, true) => {
                text!("The order of the steps matters:").bold()
                    + text!(" this matrix has {count} possible results.", count)
            }
            (_, false) => text!("Possible ends: {}.", sentences::reach(&reach)),
        };
        widgets::body(ui, words);
    }

    fn ends(&mut self, ui: &mut Ui, reduction: &Reduction) -> Option<Reduction> {
        let reach = self.reach.result()?;
        let matrices = reach.matrices();
        let selected = reached(&reach, reduction).map(|k| k as u64);
        let cells = |k: u64| Some(([matrices.get(k as usize)?.to_text()], Role::Ink));
        let table = Table {
            name: "Possible ends",
            columns: [(0.0, text!("Possible results: click one to play the steps to it"))],
            has_matrices: true,
        };
        let length = matrices.len() as u64;
        let clicked = ui.allocate_ui(room_of(ui, &table, length), |ui| {
            table.show(ui, &mut self.ends, length, selected, cells)
        });
        reach.route(clicked.inner? as usize)
    }
}

fn room_of<const N: usize>(ui: &Ui, table: &Table<N>, length: u64) -> egui::Vec2 {
    egui::vec2(
        ui.available_width().max(0.0),
        TARGET + length.min(MOST_ROWS) as f32 * table.row_height(),
    )
}

fn reached(reach: &Reach, reduction: &Reduction) -> Option<usize> {
    reach.matrices().iter().position(|&matrix| matrix == reduction.current())
}
