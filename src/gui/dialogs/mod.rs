//! What appears over the views: at most one dialog, and one notice.

mod csv;
mod destination;
mod export;
mod find;
mod help;

use egui::{Align2, Area, Context, Frame, Id, Modal, Order, ScrollArea, Ui, vec2};

use super::{
    style::BODY,
    task::Task,
    views::Scope,
    widgets::{
        self,
        copy::{MAX_COPIED, Table},
    },
};
use crate::{
    figures::Drawing,
    notation::{dialect::Dialect, table::TableFormat, text},
    scene::{Role, Size},
};

/// How long good news stays, in seconds. A failure stays until it is dismissed.
const NOTICE_TIME: f64 = 8.0;

/// A line at the bottom of the window.
#[derive(Clone, Debug)]
pub struct Notice {
    text: String,
    is_failure: bool,
    /// When it was first shown.
    since: Option<f64>,
}

impl Notice {
    pub const fn done(text: String) -> Self {
        Self { text, is_failure: false, since: None }
    }

    pub fn failure(cause: &str) -> Self {
        Self { text: widgets::sentence(cause), is_failure: true, since: None }
    }
}

/// Whether a dialog is still wanted after this frame.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    Open,
    Closed,
}

enum Dialog {
    Help,
    Find(find::Find),
    Export(Box<export::Export>),
    Csv(Box<csv::Csv>),
}

/// A table on its way to the clipboard, and what to say once it is there.
struct Copying {
    task: Task<Option<String>>,
    report: String,
}

#[derive(Default)]
pub struct Dialogs {
    open: Option<Dialog>,
    notice: Option<Notice>,
    copying: Option<Copying>,
    habits: export::Habits,
}

/// A modal window of about the given width, which scrolls if it must.
fn modal(
    context: &Context,
    title: &str,
    width: f32,
    contents: impl FnOnce(&mut Ui) -> Wanted,
) -> Wanted {
    let room = (context.content_rect().size() - vec2(60.0, 60.0)).max(vec2(60.0, 40.0));
    let frame = Frame::popup(&context.global_style()).inner_margin(16).corner_radius(8);
    let shown = Modal::new(Id::unique(title)).frame(frame).show(context, |ui| {
        ui.set_width(width.min(room.x));
        let scroll = ScrollArea::vertical()
            .max_height(room.y)
            .min_scrolled_height(room.y)
            .auto_shrink([false, true]);
        scroll
            .show(ui, |ui| {
                let close = ui.horizontal(|ui| {
                    ui.heading(title);
                    ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
                        ui.button("Close").clicked()
                    })
                    .inner
                });
                let wanted = contents(ui);
                if close.inner { Wanted::Closed } else { wanted }
            })
            .inner
    });
    if shown.should_close() { Wanted::Closed } else { shown.inner }
}

impl Dialogs {
    pub const fn is_open(&self) -> bool {
        self.open.is_some()
    }

    #[cfg(test)]
    pub fn use_folder(&mut self, folder: &std::path::Path) {
        self.habits.folder = Some(folder.to_owned());
    }

    pub fn close(&mut self) {
        self.open = None;
    }

    pub fn help(&mut self) {
        self.open = Some(Dialog::Help);
    }

    pub fn find(&mut self, text: String) {
        self.open = Some(Dialog::Find(find::Find::new(text)));
    }

    pub fn export(&mut self, context: &Context, drawing: Option<Drawing>, canvas: Size) {
        self.notice = None;
        self.open = Some(Dialog::Export(Box::new(export::Export::new(
            context,
            drawing,
            canvas,
            &self.habits,
        ))));
    }

    pub fn save_table(&mut self, table: Table) {
        self.open =
            Some(Dialog::Csv(Box::new(csv::Csv::new(table, self.habits.folder.as_deref()))));
    }

    pub fn notify(&mut self, notice: Notice) {
        self.notice = Some(notice);
    }

    pub fn copy_text(&mut self, context: &Context, text: String) {
        let start: String = text.chars().take(70).collect();
        self.notify(Notice::done(format!(
            "Copied {start}{}",
            if start == text { "" } else { "…" }
        )));
        context.copy_text(text);
    }

    pub fn copy_table(&mut self, context: &Context, table: Table, dialect: Dialect) {
        let span = table.part(MAX_COPIED);
        let report = match table.length {
            Some(length) if length <= MAX_COPIED => {
                format!("Copied {}", text::counted(length, "row", "rows"))
            }
            _ => format!(
                "Copied up to {MAX_COPIED} rows from row {}; “Save CSV…” takes more",
                text::number(span.skip + 1)
            ),
        };
        let task = Task::start(context, move |progress| {
            let mut bytes = Vec::new();
            (table.write)(TableFormat::In(dialect), span, progress, &mut bytes).ok()?;
            String::from_utf8(bytes).ok()
        });
        self.copying = Some(Copying { task, report });
    }

    pub fn show(&mut self, ui: &Ui, scope: &mut Scope) {
        let context = ui.ctx();
        let wanted = match &mut self.open {
            None => Wanted::Open,
            Some(Dialog::Help) => modal(context, "Help", 860.0, help::show),
            Some(Dialog::Find(find)) => {
                modal(context, "Find lattice", 460.0, |ui| find.show(ui, scope))
            }
            Some(Dialog::Csv(csv)) => modal(context, "Save list as CSV", 560.0, |ui| {
                csv.show(ui, scope, &mut self.habits.folder)
            }),
            Some(Dialog::Export(export)) => {
                if export.is_ready(context) {
                    modal(context, "Export", 720.0, |ui| export.show(ui, scope, &mut self.habits))
                } else {
                    Wanted::Open
                }
            }
        };
        if wanted == Wanted::Closed {
            self.close();
            context.memory_mut(|memory| {
                memory.focused().into_iter().for_each(|id| memory.surrender_focus(id));
            });
            context.request_repaint();
        }
        self.show_notice(context);
    }

    fn show_notice(&mut self, context: &Context) {
        if let Some(copied) = self.copying.as_mut().and_then(|copying| copying.task.poll())
            && let (Some(text), Some(copying)) = (copied, self.copying.take())
        {
            context.copy_text(text);
            self.notify(Notice::done(copying.report));
        }
        let now = context.time();
        self.notice.take_if(|notice| {
            !notice.is_failure && now >= *notice.since.get_or_insert(now) + NOTICE_TIME
        });
        if self.notice.is_none() && self.copying.is_none() {
            return;
        }
        let area = Area::new(Id::unique("notice"))
            .order(Order::Tooltip)
            .anchor(Align2::CENTER_BOTTOM, [0.0, -12.0]);
        area.fade_in(false).show(context, |ui| {
            Frame::popup(ui.style()).inner_margin(8).show(ui, |ui| {
                self.copying.take_if(|copying| copying.task.show_progress(ui));
                self.notice.take_if(|notice| {
                    if let Some(since) = notice.since {
                        context.request_repaint_after_secs((since + NOTICE_TIME - now) as f32);
                    }
                    let most = (context.content_rect().width() - 140.0).clamp(40.0, 760.0);
                    ui.horizontal(|ui| {
                        ui.vertical(|ui| {
                            ui.set_width((BODY.width(&notice.text) as f32 + 4.0).min(most));
                            ui.add_space(5.0);
                            widgets::paragraph(
                                ui,
                                &notice.text,
                                BODY,
                                if notice.is_failure { Role::Bad } else { Role::Ink },
                            );
                        });
                        ui.button("Dismiss").clicked()
                    })
                    .inner
                });
            });
        });
    }
}
