//! The Counts view: a plot over a range of n, and the theorem's sum for the current one.

use egui::Ui;

use crate::{
    figures::{
        CountsFigure, Figure,
        counts::{
            style,
            table::{CountTable, Unit},
        },
        kit::chart::Chart,
    },
    gui::{
        model::{Command, ListExport, Message, ViewContext, ViewId},
        style::{
            Icon,
            fonts::CONTROL,
            measures::{CONTROL_HEIGHT, LOW, MEDIUM_FIELD, SHORT_FIELD, TARGET, TIGHT},
        },
        task::Search,
        views::Pane,
        widgets::{
            self, Button, copy,
            field::Field,
            list::LongList,
            menu,
            panel::{self, PanelSize},
            plot::{self, Canvas, Gesture, Plot},
            rows::Table,
        },
        work::{Compute, List},
    },
    math::{Counts, Filter, Index, IndexRange, Primality},
    notation::{ParseError, counts::Quantity, phrases, read_range, sentences},
    scene::{Pen, Role, Scene},
    text::{Text, text},
};

#[derive(Default)]
pub struct CountsPane {
    pub figure: CountsFigure,
    range: Field,
    table: Search<Compute<CountsFigure>>,
    terms: LongList,
    /// How far the view has moved since it last moved by a whole n: its start, and its length.
    slack: [f64; 2],
}

/// `32.1 %`, or if that is small, `1 in 1010`.
fn share(part: u64, whole: u64) -> Text {
    let rounded = |top: i128, bottom: i128| (2 * top + bottom) / (2 * bottom);
    match rounded(1000 * i128::from(part), whole.into()) {
        ..10 => text!("1 in {}", Text::number(rounded(whole.into(), part.into()))),
        per_mille => text!("{} %", phrases::fixed_point(per_mille, 1)),
    }
}

fn values(n: Index, counts: Counts, unit: Unit) -> Text {
    let line = |quantity: Quantity| {
        let count = quantity.among(counts)?;
        let has_share = unit == Unit::Lattices && (1..counts.lattices).contains(&count);
        let share = has_share.then(|| text!(", about {}", share(count, counts.lattices)));
        Some(text!("{}: {count}{share}", style(quantity).1, count, share))
    };
    let lines: Vec<Text> = Quantity::USUAL.into_iter().filter_map(line).collect();
    let remark = match n.primality() {
        Primality::Prime => ", a prime",
        Primality::PrimeSquare => ", the square of a prime",
        Primality::Other => "",
    };
    text!("$n = {}${remark}\n{}", n, Text::join(&lines, "\n"), remark)
}

impl CountsPane {
    fn header(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let figure = &mut self.figure;
        let is_roomy = ui.available_width() > LOW;
        let visible = figure.visible();
        let mut range = None;
        let shown = text!("{}..{}", figure.range.first(), figure.range.last());
        let is_moved = visible != figure.range;
        let left = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing.x = TIGHT;
            widgets::label(ui, text!("$n$ in "), CONTROL, Role::Muted);
            let read = |text: &str| {
                read_range(text)?.try_map(|range| {
                    CountTable::check(range).map(|()| range).map_err(ParseError::new)
                })
            };
            let width = (ui.available_width() - CONTROL_HEIGHT - TIGHT)
                .clamp(TARGET, MEDIUM_FIELD + SHORT_FIELD / 2.0);
            range = self.range.show(ui, "Range", &shown, width, read);
            Button::icon(Icon::Down, "Usual ranges").menu(ui, |ui| {
                for (name, last) in [("1..100", 100), ("1..10⁴", 10_000), ("1..10⁶", 1_000_000)]
                {
                    if menu::entry(ui, name, "") {
                        range = Some(IndexRange::between(Index::MIN, Index::clamped(last)));
                    }
                }
            });
        };
        widgets::ends(ui, left, |ui| {
            copy::table(ui, cx, || {
                let stem = format!("counts-{}-to-{}", visible.first(), visible.last());
                ListExport::new(stem, Some(visible.count()), 0, List::Counts(visible))
            });
            if is_roomy {
                plot::zoom_buttons(ui, cx, is_moved);
            }
            Button::icon(Icon::Layers, "Show").menu(ui, |ui| {
                for quantity in Quantity::USUAL {
                    let mut is_shown = figure.shown.contains(&quantity);
                    if widgets::tick(ui, &mut is_shown, style(quantity).1).changed() {
                        figure.shown.retain(|&other| other != quantity);
                        figure.shown.extend(is_shown.then_some(quantity));
                    }
                }
                widgets::tick(ui, &mut figure.primes, "primes and their squares");
                widgets::menu_section(ui, "Scale");
                for (unit, name) in [
                    (Unit::N, text!("Divided by $n$")),
                    (Unit::Lattices, text!("As shares of all lattices")),
                ] {
                    let mut is_chosen = figure.unit() == unit;
                    if widgets::tick(ui, &mut is_chosen, name).changed() {
                        figure.set_unit(if is_chosen { unit } else { Unit::One });
                    }
                }
                widgets::tick(ui, &mut figure.log, "Log axes");
            });
        });
        if let Some(range) = range {
            cx.edit(move |figure: &mut CountsFigure| {
                figure.range = range;
                figure.zoom = None;
            });
            self.range.reset();
        }
        self.range.complain(ui);
    }

    /// Pans and zooms along n, within the range.
    fn steer(&mut self, gesture: Option<Gesture>, chart: &Chart) {
        let range = self.figure.range;
        match gesture {
            Some(Gesture::Move { drag, zoom, about }) => {
                let whole = range.count() as f64;
                let length = chart.count as f64 + self.slack[1];
                let new_length = (length / zoom).max(8.0).min(whole);
                let pivot = (chart.offset_at(about.x) as f64 + 0.5) / chart.count as f64;
                let start = (chart.first - range.first().get()) as f64 + self.slack[0];
                let start = (start + pivot * (length - new_length) - drag.x / chart.pitch())
                    .clamp(0.0, whole - new_length);
                self.slack = [start - start.round(), new_length - new_length.round()];
                self.figure.zoom =
                    Some(range.part(start.round() as u64, new_length.round() as u64));
            }
            Some(Gesture::Refit) => self.figure.zoom = None,
            None => {}
        }
    }

    fn plot(&mut self, canvas: &mut Canvas, cx: &mut ViewContext, table: &CountTable) -> Scene {
        let zoom = self.figure.zoom;
        let (mut scene, mut chart) = self.figure.picture(table, canvas.room);
        self.steer(canvas.gesture(), &chart);
        if self.figure.zoom != zoom {
            (scene, chart) = self.figure.picture(table, canvas.room);
        }
        canvas.is_moved = self.figure.zoom.is_some_and(|zoom| zoom != self.figure.range);

        if let Some(pointer) = canvas
            .pointer()
            .filter(|&pointer| chart.rect.contains(pointer) && !canvas.response.dragged())
        {
            // Where several n share a column, point at its peak.
            let [low, high] = [-1.0, 1.0].map(|side| chart.offset_at(pointer.x + side));
            let candidates = if high > low + 1 {
                low..=high
            } else {
                chart.offset_at(pointer.x)..=chart.offset_at(pointer.x)
            };
            let found = candidates.filter_map(|offset| {
                Some((offset, table.at(Index::clamped(chart.first + offset))?))
            });
            if let Some((offset, counts)) = found.max_by_key(|(_, counts)| counts.reduced) {
                let n = Index::clamped(chart.first + offset);
                scene.line(&chart.upright(offset), Pen::solid(Role::Accent, 1.0));
                canvas.set_tooltip(values(n, counts, self.figure.unit()));
                if canvas.response.clicked() {
                    cx.send(Message::SetIndex(n));
                }
            }
        }
        scene
    }

    fn theorem(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let all = cx.selection.all();
        let terms = all.terms();
        let count = all.count(Filter::Good);
        widgets::title(ui, text!("{} [good]", sentences::rough_count(count)));
        widgets::body(
            ui,
            text!(
                "Each gives one [Euclid-reduced] matrix. The theorem counts them with a term for each divisor $e$ of $n$ with $e² ≥ n$:"
            ),
        );
        widgets::formula(ui, text!("$Σ (e + 1 − n/e) = {count}$", count));
        widgets::sends(
            widgets::link(ui, "See a term in the Gallery"),
            cx,
            "See the selected term in the Gallery",
            Command::Open,
        );
        let cells = |k: u64| {
            let class = all.class(terms.start + k as usize);
            Some(([class.e, class.cofactor, class.good()].map(Text::number), Role::Ink))
        };
        let columns = [(0.0, text!("$e$")), (0.33, text!("$n/e$")), (0.66, text!("$e + 1 − n/e$"))];
        let table = Table { name: "Terms", columns, has_matrices: false };
        select_term(
            table.show(ui, &mut self.terms, terms.len() as u64, selected_term(cx), cells),
            cx,
        );
    }
}

fn selected_term(cx: &ViewContext) -> Option<u64> {
    let all = cx.selection.all();
    Some(all.rank(cx.selection.lattice().diagonal_form().e()).checked_sub(all.terms().start)? as u64)
}

fn select_term(row: Option<u64>, cx: &mut ViewContext) {
    let all = cx.selection.all();
    cx.messages.extend(
        row.map(|k| Message::Select(all.class(all.terms().start + k as usize).member(0).lattice())),
    );
}

impl Pane for CountsPane {
    fn update(&mut self, cx: &mut ViewContext) {
        self.table.run(cx.egui, Compute::of(&self.figure));
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        let length = cx.selection.all().terms().len() as u64;
        match (command, self.table.result()) {
            (Command::NextFraming, _) => self.figure.set_unit(match self.figure.unit() {
                Unit::One => Unit::N,
                Unit::N => Unit::Lattices,
                Unit::Lattices => Unit::One,
            }),
            (Command::Open, _) => cx.jump(ViewId::Gallery, cx.selection.lattice()),
            (Command::Move(_), _) => {
                select_term(self.terms.moved(command, selected_term(cx), length), cx);
            }
            (_, Some(table)) => {
                let (_, chart) = self.figure.picture(&table, cx.canvas);
                let current =
                    cx.selection.n().get().saturating_sub(chart.first).min(chart.count - 1);
                self.steer(Gesture::of(command, chart.upright(current)[0]), &chart);
            }
            (_, None) => {}
        }
    }

    fn show(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let size = PanelSize { name: "Terms of the sum", share: 0.26, least: 320.0, most: 420.0 };
        panel::right(ui, cx, size)
            .show(ui, cx, |ui, cx| widgets::scrolled(ui, "The theorem", |ui| self.theorem(ui, cx)));
        widgets::stage(ui, |ui| {
            widgets::header(ui, cx, |ui, cx| self.header(ui, cx));
            if let Some(table) = self.table.show(ui) {
                let n = cx.selection.n();
                Plot::new(
                    "Plot of the counts",
                    table.at(n).map(|counts| values(n, counts, self.figure.unit())),
                )
                .show(ui, cx, |canvas, cx| self.plot(canvas, cx, &table));
            }
        });
    }

    fn stop(&mut self) {
        self.table.pause();
    }
}
