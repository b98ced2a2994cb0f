//! The part of the export dialog that sets up a series.

use std::sync::Arc;

use egui::Ui;

use super::form::{line, row};
use crate::{
    export::{Format, series::NUMBER},
    figures::{self, AnyFigure, GalleryFigure, ReduceFigure, sail::SailLook, series},
    frontend::series::USUAL_DELAY,
    gui::{
        memo::Memo,
        model::{Selection, Standing},
        style::{fonts::CONTROL, measures::MEDIUM_FIELD},
        widgets::{self, field::Field},
    },
    math::{Filter, Index, IndexRange},
    notation::{phrases, read_range, stream::RowSpan},
    scene::Role,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Play,
    Lattices,
    Reduction,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Packing {
    Gif,
    Pages,
    Numbered,
}

type Figures = Result<Arc<[AnyFigure]>, figures::Error>;

pub struct SeriesForm {
    kind: Kind,
    packing: Packing,
    /// Seconds for each frame of a GIF.
    pub delay: f64,
    range: IndexRange,
    range_field: Field,
    /// Taken from the figure on screen.
    filter: Filter,
    standing: Standing,

    reduction: Option<ReduceFigure>,
    figures: Memo<(Kind, IndexRange, AnyFigure), Figures>,
}

/// What the frames take over from the figure on screen.
fn look_of(model: &AnyFigure) -> SailLook {
    match model.clone() {
        AnyFigure::Sail(sail) => sail.look,
        AnyFigure::Gallery(GalleryFigure { framing, range, hidden, extras, .. }) => {
            SailLook { framing, range, hidden, extras, ..SailLook::default() }
        }
        AnyFigure::Reduce(ReduceFigure { range, .. }) => SailLook { range, ..SailLook::default() },
        _ => SailLook::default(),
    }
}

impl SeriesForm {
    pub fn new(selection: &Selection, on_screen: &AnyFigure, standing: Standing) -> Self {
        let n = selection.n();
        let reduction = if let AnyFigure::Reduce(figure) = on_screen {
            let finished =
                figure.reduction().ok().map(|reduction| reduction.finished(figure.strategy));
            finished
                .map(|finished| ReduceFigure { runs: finished.runs().to_vec(), ..figure.clone() })
        } else {
            None
        };
        Self {
            kind: if reduction.is_some() { Kind::Reduction } else { Kind::Play },
            packing: Packing::Gif,
            delay: USUAL_DELAY,
            range: IndexRange::between(n, Index::clamped(n.get() + 15)),
            range_field: Field::default(),
            filter: on_screen.filter(),
            standing,
            reduction,
            figures: Memo::default(),
        }
    }

    const fn key(&self) -> (Kind, IndexRange) {
        (self.kind, self.range)
    }

    /// The field for the range, while it is in use.
    pub fn field(&self) -> Option<&Field> {
        (self.kind == Kind::Play).then_some(&self.range_field)
    }

    pub fn has_format(&self) -> bool {
        self.packing == Packing::Numbered
    }

    /// Of too many lattices, those from the selected one on.
    pub fn figures(&mut self, selection: &Selection, model: &AnyFigure) -> Figures {
        let look = look_of(model);
        let all = selection.all();
        let filter = self.filter;
        let make = || match (self.kind, &self.reduction) {
            (Kind::Reduction, Some(reduction)) => {
                series::reduction(&ReduceFigure { range: look.range, ..reduction.clone() })
            }
            (Kind::Lattices, _) => {
                let filter = if all.count(filter) == 0 { Filter::All } else { filter };
                let list = self.standing.list(all, filter).ok_or(figures::Error::ListUnknown)?;
                let skip = list
                    .position(selection.lattice())
                    .filter(|_| list.length() > series::MAX_FRAMES);
                let span = RowSpan { skip: skip.unwrap_or(0), limit: Some(series::MAX_FRAMES) };
                series::lattices(list, span, &look)
            }
            _ => series::play(self.range, selection.model(), filter, &look),
        };
        self.figures.get((self.kind, self.range, model.clone()), || make().map(Into::into)).clone()
    }

    pub fn file_stem(&self, n: Index) -> String {
        match self.kind {
            Kind::Play => format!("play-{}-to-{}", self.range.first(), self.range.last()),
            Kind::Lattices => format!("lattices-n{n}"),
            Kind::Reduction => format!("reduction-n{n}"),
        }
    }

    pub fn file_end(&self, format: Format) -> String {
        match self.packing {
            Packing::Gif => ".gif".to_owned(),
            Packing::Pages => ".pdf".to_owned(),
            Packing::Numbered => format!("-{NUMBER}.{}", format.extension()),
        }
    }

    /// Tells whether something changed.
    pub fn show(&mut self, ui: &mut Ui, selection: &Selection, model: &AnyFigure) -> bool {
        let before = (self.key(), self.packing);
        let kinds = [
            (Kind::Play, "Each n"),
            (Kind::Lattices, "Each lattice"),
            (Kind::Reduction, "Each run"),
        ];
        let kinds = &kinds[..if self.reduction.is_some() { 3 } else { 2 }];
        self.kind = row(ui, "Frames", self.kind, kinds).unwrap_or(self.kind);
        line(ui, "", |ui| {
            if self.kind == Kind::Play {
                let shown = format!("{}..{}", self.range.first(), self.range.last());
                self.range = self
                    .range_field
                    .show(ui, "Range of n", &shown, MEDIUM_FIELD, read_range)
                    .unwrap_or(self.range);
            }
            if let Ok(figures) = self.figures(selection, model) {
                widgets::label(
                    ui,
                    phrases::counted(figures.len() as u64, "frame", "frames"),
                    CONTROL,
                    Role::Muted,
                );
            }
        });
        if self.kind == Kind::Play {
            self.range_field.complain(ui);
        }
        let packings = [
            (Packing::Gif, "GIF"),
            (Packing::Pages, "PDF pages"),
            (Packing::Numbered, "Numbered files"),
        ];
        self.packing = row(ui, "As", self.packing, &packings).unwrap_or(self.packing);
        if self.packing == Packing::Gif {
            let speeds = [(2.0, "Slow"), (USUAL_DELAY, "Medium"), (0.2, "Fast")];
            self.delay = row(ui, "Speed", self.delay, &speeds).unwrap_or(self.delay);
        }
        before != (self.key(), self.packing)
    }
}
