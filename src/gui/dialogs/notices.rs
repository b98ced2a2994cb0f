//! The line that says what has happened, and the copying that it reports.

use egui::{Align2, Area, Context, Frame, Id, Order, Rect, Ui, vec2};

use crate::{
    gui::{
        model::{ListExport, Notice},
        platform::{Handover, PictureClipboard, clipboard},
        style::{
            Icon,
            fonts::{BODY, MEASURE},
            measures::{GAP, TIGHT, WIDE},
        },
        task::Task,
        widgets::{self, Button, access},
        work::{CopyList, CopyPicture, Done, Job},
    },
    notation::{dialect::Dialect, phrases},
    scene::Role,
    text::Text,
};

/// How long good news stays, in seconds. A failure stays until it is dismissed.
const NOTICE_TIME: f64 = 8.0;
/// The height of the controls that float over a picture.
const BELOW_CONTROLS: f32 = 64.0;
/// The most rows that go to the clipboard.
const MAX_COPIED: u64 = 1000;

/// Something on its way to the clipboard, and what to say once it is there.
struct Copying {
    task: Task<Done>,
    report: String,
    _promise: clipboard::Promise,
}

#[derive(Default)]
pub struct Notices {
    pub clipboard: PictureClipboard,
    notice: Option<Notice>,
    is_on_reading: bool,
    /// When the notice goes by itself.
    until: Option<f64>,
    copying: Option<Copying>,
}

impl Notices {
    pub fn notify(&mut self, notice: Notice) {
        self.notice = Some(notice);
        self.until = None;
        self.is_on_reading = false;
    }

    /// The notes on a text stay until the next text is accepted.
    pub fn on_reading(&mut self, notes: &[String]) {
        if !notes.is_empty() {
            self.notify(Notice::failure(&phrases::sentences(notes)));
            self.is_on_reading = true;
        } else if self.is_on_reading {
            self.clear();
        }
    }

    pub fn clear(&mut self) {
        self.notice = None;
    }

    pub fn copy_text(&mut self, context: &Context, text: String) {
        let start: String = text.chars().take(70).collect();
        let rest = if start == text { "" } else { "…" };
        self.notify(Notice::done(format!("Copied {start}{rest}")));
        self.copying = None;
        clipboard::hand_over(context, Handover::Text(text));
    }

    pub fn copy_table(&mut self, context: &Context, table: ListExport, dialect: Dialect) {
        let span = table.part(MAX_COPIED);
        let report = match table.length {
            Some(length) if length <= MAX_COPIED => {
                format!("Copied {}", phrases::counted(length, "row", "rows"))
            }
            _ => format!(
                "Copied up to {MAX_COPIED} rows from row {}; “Save CSV…” takes more",
                Text::number(span.skip + 1)
            ),
        };
        let task = Task::start(context, CopyList { list: table.list, span, dialect });
        self.start_copying(task, report, "text/plain");
    }

    pub(super) fn copy_picture(&mut self, context: &Context, job: Job) {
        let task = Task::start(context, CopyPicture { job, clipboard: self.clipboard.clone() });
        self.start_copying(task, "Copied the picture".to_owned(), "image/png");
    }

    fn start_copying(&mut self, task: Task<Done>, report: String, media_type: &str) {
        // An older promise is taken back first.
        self.copying = None;
        self.copying = Some(Copying { task, report, _promise: clipboard::Promise::of(media_type) });
    }

    fn finish_copying(&mut self, context: &Context) {
        let Some(copied) = self.copying.as_mut().and_then(|copying| copying.task.poll()) else {
            return;
        };
        let report =
            self.copying.as_ref().map(|copying| copying.report.clone()).unwrap_or_default();
        self.notify(match copied {
            Ok(Done { handover, caveat }) => {
                if let Some(handover) = handover {
                    clipboard::hand_over(context, handover);
                }
                Notice::done_but(report, caveat)
            }
            Err(cause) => Notice::failure(&cause),
        });
        self.copying = None;
    }

    fn expire(&mut self, context: &Context) {
        if self.notice.as_ref().is_some_and(|notice| !notice.is_failure) {
            let left = *self.until.get_or_insert(context.time() + NOTICE_TIME) - context.time();
            if left > 0.0 {
                context.request_repaint_after_secs(left as f32);
            } else {
                self.clear();
            }
        }
    }

    /// `picture` is where a picture is in sight.
    pub fn show(&mut self, context: &Context, picture: Option<Rect>) {
        self.finish_copying(context);
        self.expire(context);
        if self.notice.is_none() && self.copying.is_none() {
            return;
        }
        let window = context.content_rect();
        // Under a picture are its legend, and the buttons of a panel.
        let (anchor, offset) = match picture {
            Some(picture) => (
                Align2::CENTER_TOP,
                picture.center_top() - window.center_top()
                    + vec2(0.0, BELOW_CONTROLS.min(0.2 * picture.height())),
            ),
            None => (Align2::CENTER_BOTTOM, vec2(0.0, -TIGHT)),
        };
        let area = Area::new(Id::unique("notice")).order(Order::Tooltip).anchor(anchor, offset);
        area.fade_in(false).show(context, |ui| {
            Frame::popup(ui.style()).inner_margin(egui::vec2(WIDE, GAP)).show(ui, |ui| {
                if let Some(copying) = &self.copying
                    && copying.task.show_progress(ui).clicked()
                {
                    self.copying = None;
                }
                if let Some(notice) = &self.notice
                    && line(ui, notice).clicked()
                {
                    self.clear();
                }
            });
        });
    }
}

/// Returns its Dismiss button.
fn line(ui: &mut Ui, notice: &Notice) -> egui::Response {
    let most = (ui.ctx().content_rect().width() - 100.0).clamp(40.0, MEASURE * BODY.size as f32);
    let role = if notice.is_failure { Role::Bad } else { Role::Ink };
    let row = ui.horizontal(|ui| {
        ui.vertical(|ui| {
            ui.set_width((BODY.width(&notice.text) as f32 + 4.0).min(most));
            ui.add_space(GAP);
            let words = widgets::paragraph(ui, &notice.text, BODY, role);
            access::name(
                &words,
                if notice.is_failure { egui::Role::Alert } else { egui::Role::Status },
                &notice.text,
            );
            access::announced(&words);
        });
        Button::icon(Icon::Close, "Dismiss").show(ui)
    });
    row.inner
}
