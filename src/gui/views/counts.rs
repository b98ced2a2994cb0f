//! The Counts view: a plot over a range of n, and the theorem's sum for the current one.

use egui::Ui;

use super::View;
use crate::{
    figures::{
        self, CountsFigure, Drawing,
        counts::{style, table::CountTable},
        kit::chart::Chart,
    },
    gui::{
        model::{Command, ListExport, Message, ViewContext, ViewId},
        style::{LEAD, ROW, STRONG},
        task::Search,
        views::Selection,
        widgets::{
            self,
            copy::{self},
            field::Field,
            list::LongList,
            panel,
            panel::PanelSize,
            plot::{self, Canvas, Gesture},
            rows,
        },
    },
    math::{Counts, Filter, Index, IndexRange, Primality},
    notation::{
        counts::{self, Quantity},
        parse_range,
    },
    scene::{Pen, Role, Scene},
    text::{Markup, Text, text},
};

pub struct CountsView {
    figure: CountsFigure,
    range: Field,
    table: Search<IndexRange, CountTable>,
    terms: LongList,
    /// How far the view has moved since it last moved by a whole n: its start, and its length.
    slack: [f64; 2],
}

fn values(n: Index, counts: Counts) -> Text {
    let line =
        |quantity: Quantity| Some(text!("{}: {}", style(quantity).1, quantity.among(counts)?));
    let lines: Vec<Text> = Quantity::USUAL.into_iter().filter_map(line).collect();
    let remark = match n.primality() {
        Primality::Prime => ", a prime",
        Primality::PrimeSquare => ", the square of a prime",
        Primality::Other => "",
    };
    text!("$n = {}${remark}\n{}", n, Text::join(&lines, "\n"), remark)
}

impl CountsView {
    pub fn new(figure: CountsFigure) -> Self {
        let figure =
            if CountTable::check(figure.range).is_ok() { figure } else { CountsFigure::default() };
        Self {
            figure,
            range: Field::default(),
            table: Search::default(),
            terms: LongList::default(),
            slack: [0.0; 2],
        }
    }

    /// When n moves out of view, the view goes with it.
    fn follow(&mut self, n: Index) {
        let figure = &mut self.figure;

        if figure.current.replace(n) == Some(n) || figure.visible().contains(n) {
            return;
        }
        figure.zoom = None;
        if !figure.range.contains(n) {
            let count = figure.range.count().clamp(20, 1000);
            let last = Index::clamped((n.get() + count / 2).max(count));
            figure.range = IndexRange::between(Index::clamped(last.get() + 1 - count), last);
        }
    }

    fn toolbar(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let figure = &mut self.figure;
        widgets::toolbar(ui, cx, |ui, cx| {
            ui.label("Range");
            let shown = text!("{}..{}", figure.range.first(), figure.range.last());
            let width = (ROW.width(&shown) as f32 + 20.0)
                .max(130.0)
                .min(ui.max_rect().width() - 60.0)
                .max(20.0);
            let read = |text: &str| -> Result<IndexRange, figures::Error> {
                let range = parse_range(text)?;
                CountTable::check(range).map(|()| range)
            };
            let mut range =
                self.range.styled(ROW, egui::Align::Min).show(ui, "Range", &shown, width, read);
            for (name, last) in [("1..100", 100), ("1..10⁴", 10_000), ("1..10⁶", 1_000_000)] {
                if ui.button(name).clicked() {
                    range = Some(IndexRange::between(Index::MIN, Index::clamped(last)));
                }
            }
            if let Some(range) = range {
                (figure.range, figure.zoom) = (range, None);
                self.range.reset();
            }
            let visible = figure.visible();
            let stem = || format!("counts-{}-to-{}", visible.first(), visible.last());
            widgets::menu(ui, "Show", |ui| {
                for quantity in Quantity::USUAL {
                    let mut is_shown = figure.shown.contains(&quantity);
                    if ui.checkbox(&mut is_shown, widgets::caption(style(quantity).1)).changed() {
                        figure.shown.retain(|&other| other != quantity);
                        figure.shown.extend(is_shown.then_some(quantity));
                    }
                }
                ui.checkbox(&mut figure.primes, "primes and their squares");
            });
            ui.checkbox(&mut figure.per_n, "Divided by n");
            copy::buttons(ui, cx, || {
                ListExport::new(stem(), Some(visible.count()), 0, visible, |&range| {
                    counts::listing(range, &Quantity::USUAL)
                })
            });
        });
        self.range.complain(ui);
    }

    /// Pans and zooms along n, within the range.
    fn steer(&mut self, gesture: Option<Gesture>, chart: &Chart) {
        let range = self.figure.range;
        match gesture {
            Some(Gesture::Move { drag, zoom, about }) => {
                let (whole, length) = (range.count() as f64, chart.count as f64 + self.slack[1]);
                let new_length = (length / zoom).max(8.0).min(whole);
                let pivot = ((about.x - chart.rect.x0) / chart.rect.width()).clamp(0.0, 1.0);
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
        let (zoom, (mut scene, mut chart)) =
            (self.figure.zoom, self.figure.picture(table, canvas.size));
        self.steer(canvas.gesture(), &chart);
        if self.figure.zoom != zoom {
            (scene, chart) = self.figure.picture(table, canvas.size);
        }
        canvas.is_moved = self.figure.zoom.is_some_and(|zoom| zoom != self.figure.range);

        if let Some(pointer) = canvas
            .pointer()
            .filter(|&pointer| chart.rect.contains(pointer) && !canvas.response.dragged())
        {
            // Where several n share a column, point at its peak.
            let [low, high] = [-1.0, 1.0].map(|side| chart.offset_at(pointer.x + side));
            let candidates = if chart.pitch() < 2.0 {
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
                canvas.set_tooltip(values(n, counts));
                if canvas.response.clicked() {
                    cx.send(Message::SetIndex(n));
                }
            }
        }
        scene
    }

    fn theorem(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let all = cx.selection.all();
        widgets::paragraph(ui, text!("$|R(n)| = Σ (e + 1 − n/e)$"), LEAD, Role::Ink);
        widgets::aside(
            ui,
            text!(
                "The theorem counts $R(n)$, the [Euclid-reduced] matrices, one for each [good] [lattice]: a term for each divisor $e$ of $n$ with $e² ≥ n$. Enter shows a term in the gallery."
            ),
        );
        let (terms, n) = (all.terms(), Text::number(all.index()));
        let length = terms.len() as u64;
        widgets::footer(ui, |ui| {
            widgets::paragraph(
                ui,
                text!("$|R({n})| = {}$", all.count(Filter::Good), n),
                STRONG,
                Role::Good,
            );
        });
        let class = |k: u64| all.class(terms.start + k as usize);
        let values = |k: u64| Some([class(k).e, class(k).cofactor, class(k).good()]);
        let columns =
            [(0.0, Markup("$e$")), (0.35, Markup("$n/e$")), (0.62, Markup("$e + 1 − n/e$"))];
        let shape = rows::Numbers { columns, largest: all.index().get() };
        let clicked =
            rows::numbers(&mut self.terms, ui, "Terms", shape, length, selected_term(cx), values);
        select_term(clicked, cx);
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

impl View for CountsView {
    type Settings = CountsFigure;
    type Figure = CountsFigure;

    fn update(&mut self, cx: &mut ViewContext) {
        self.follow(cx.selection.n());
        let range = self.figure.range;
        self.table.run(cx.egui, range, move |progress| Ok(CountTable::compute(range, progress)?));
    }

    fn command(&mut self, command: Command, cx: &mut ViewContext) {
        let length = cx.selection.all().terms().len() as u64;
        match (command, self.table.result()) {
            (Command::NextFraming, _) => self.figure.per_n = !self.figure.per_n,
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
        panel::right(ui, cx, PanelSize::new(ui, "Terms of the sum", 0.25, 280.0..=420.0)).show(
            ui,
            cx,
            |ui, cx| {
                self.theorem(ui, cx);
            },
        );
        widgets::stage(ui, |ui| {
            widgets::introduction(ui, cx, ViewId::Counts.explanation());
            self.toolbar(ui, cx);
            // A range that was typed just now is searched in the next frame.
            if let Some(table) =
                self.table.show(ui).filter(|table| table.range() == self.figure.range)
            {
                plot::show(ui, cx, "Plot of the counts", |canvas, cx| {
                    self.plot(canvas, cx, &table)
                });
            }
        });
    }

    fn settings(&self) -> CountsFigure {
        self.figure.clone()
    }

    fn drawing(&self, _: &Selection) -> Option<Drawing> {
        Some(Drawing::computed(self.figure.clone(), self.table.result()?))
    }

    fn restore(&mut self, figure: CountsFigure, selection: &mut Selection) {
        selection.set_index(figure.current.unwrap_or(figure.visible().first()));
        *self = Self::new(CountsFigure { current: Some(selection.n()), ..figure });
    }

    fn on_hide(&mut self) {
        self.table.pause();
    }
}
