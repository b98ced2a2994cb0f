//! The line at the bottom of the window, and the copying that it reports.

use std::sync::{Arc, Mutex, PoisonError};

use egui::{Align2, Area, ColorImage, Context, Frame, Id, Order, Ui};

use super::export::{Job, in_words};
use crate::{
    gui::{
        model::{ListExport, Notice},
        style::{
            Icon,
            fonts::{BODY, MEASURE},
            measures::{GAP, TIGHT, WIDE},
        },
        task::Task,
        widgets,
        widgets::{Button, access},
    },
    notation::{dialect::Dialect, phrases, table::TableFormat},
    scene::Role,
    text::Text,
};

/// How long good news stays, in seconds. A failure stays until it is dismissed.
const NOTICE_TIME: f64 = 8.0;
/// The most rows that go to the clipboard.
const MAX_COPIED: u64 = 1000;

enum Clip {
    Text(String),
    /// It is there already, and may lack something.
    Picture(Option<String>),
}

/// Something on its way to the clipboard, and what to say once it is there.
struct Copying {
    task: Task<Clip>,
    report: String,
}

/// Puts a picture on the clipboard. The toolkit would encode it within a frame, and hide a failure.
#[derive(Clone)]
pub struct PictureClipboard(pub Arc<dyn Fn(ColorImage) -> Result<(), String> + Send + Sync>);

impl Default for PictureClipboard {
    fn default() -> Self {
        // On X11 and Wayland, what was copied lasts only as long as its owner.
        let owner: Mutex<Option<arboard::Clipboard>> = Mutex::default();
        let copy = move |image: ColorImage| {
            let bytes =
                image.pixels.iter().flat_map(egui::Color32::to_srgba_unmultiplied).collect();
            let mut clipboard = arboard::Clipboard::new()?;
            clipboard.set_image(arboard::ImageData {
                width: image.width(),
                height: image.height(),
                bytes,
            })?;
            *owner.lock().unwrap_or_else(PoisonError::into_inner) = Some(clipboard);
            Ok(())
        };
        Self(Arc::new(move |image| {
            copy(image).map_err(|error: arboard::Error| {
                format!("the clipboard did not take the picture; export it instead. {error}")
            })
        }))
    }
}

#[derive(Default)]
pub struct Notices {
    pub clipboard: PictureClipboard,
    notice: Option<Notice>,
    /// When the notice goes by itself.
    until: Option<f64>,
    copying: Option<Copying>,
}

impl Notices {
    pub fn notify(&mut self, notice: Notice) {
        self.notice = Some(notice);
        self.until = None;
    }

    pub fn clear(&mut self) {
        self.notice = None;
    }

    pub fn copy_text(&mut self, context: &Context, text: String) {
        let start: String = text.chars().take(70).collect();
        let rest = if start == text { "" } else { "…" };
        self.notify(Notice::done(format!("Copied {start}{rest}")));
        context.copy_text(text);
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
        let task = Task::start(context, move |progress| {
            let mut bytes = Vec::new();
            (table.write)(TableFormat::In(dialect), span, progress, &mut bytes)?;
            Ok(Clip::Text(String::from_utf8(bytes)?))
        });
        self.copying = Some(Copying { task, report });
    }

    pub(super) fn copy_picture(&mut self, context: &Context, job: Job) {
        let clipboard = self.clipboard.clone();
        let task = Task::start(context, move |progress| {
            let painted = job.paint(None, progress)?;
            progress.advance(0)?;
            (clipboard.0)(painted.image)?;
            Ok(Clip::Picture(painted.shortfall.map(|shortfall| shortfall.message(in_words))))
        });
        self.copying = Some(Copying { task, report: "Copied the picture".to_owned() });
    }

    fn finish_copying(&mut self, context: &Context) {
        let Some(copied) = self.copying.as_mut().and_then(|copying| copying.task.poll()) else {
            return;
        };
        let report = self.copying.take().map(|copying| copying.report).unwrap_or_default();
        self.notify(match copied {
            Ok(Clip::Text(text)) => {
                context.copy_text(text);
                Notice::done(report)
            }
            Ok(Clip::Picture(caveat)) => Notice::done_but(report, caveat),
            Err(cause) => Notice::failure(&cause),
        });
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

    pub fn show(&mut self, context: &Context) {
        self.finish_copying(context);
        self.expire(context);
        if self.notice.is_none() && self.copying.is_none() {
            return;
        }
        let area = Area::new(Id::unique("notice"))
            .order(Order::Tooltip)
            .anchor(Align2::CENTER_BOTTOM, [0.0, -TIGHT]);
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
