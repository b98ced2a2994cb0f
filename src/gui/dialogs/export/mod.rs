//! The export dialog: a figure in four formats, or the whole window.

mod job;

use std::{
    path::{Path, PathBuf},
    sync::{Arc, OnceLock},
};

use egui::{Color32, ColorImage, Context, Rect, Sense, TextureHandle, Ui, WidgetInfo, pos2, vec2};

pub use self::job::Job;
use self::job::Subject;
use super::{DialogState, destination::Destination};
use crate::{
    export::{self, Format, Page, Pixels},
    figures::Drawing,
    gui::{
        model::{Message, Notice, ViewContext},
        task::{Search, Task},
        widgets::{self, field::Field},
    },
    notation::parse_count,
    scene::{Size, Theme},
};

/// Frames to wait for a screenshot before the dialog shows without one.
const SCREENSHOT_FRAMES: u8 = 4;
const PREVIEW: f32 = 340.0;

/// What the last export leaves for the next.
#[derive(Default)]
pub struct LastExport {
    pub folder: Option<PathBuf>,
    format: Format,
    theme: Option<Theme>,
    transparent: bool,
}

pub struct Export {
    drawing: Option<Drawing>,
    screenshot: Arc<OnceLock<Arc<ColorImage>>>,
    frames_waited: u8,
    canvas: Size,
    subject: Subject,
    format: Format,
    page: Page,
    sides: [Field; 2],
    preview: Search<(Subject, Page), TextureHandle>,
    copying: Option<Task<ColorImage>>,
    destination: Destination,
}

/// The size of the picture on screen, scaled to suit a format.
fn usual_pixels(canvas: Size, format: Format) -> Pixels {
    let factor = f64::from(format.usual_width()) / canvas.width.max(canvas.height / 2.0);
    Pixels::near(Size::new(canvas.width * factor, canvas.height * factor))
}

fn theme_on_screen(context: &Context) -> Theme {
    if context.theme() == egui::Theme::Dark { Theme::Dark } else { Theme::Light }
}

impl Export {
    pub fn new(
        context: &Context,
        drawing: Option<Drawing>,
        canvas: Size,
        last_export: &LastExport,
    ) -> Self {
        let screenshot = Arc::<OnceLock<_>>::default();
        let slot = Arc::clone(&screenshot);
        context.request_screenshot(move |image| drop(slot.set(image)));

        let (subject, format) = if drawing.is_some() {
            (Subject::Figure, last_export.format)
        } else {
            (Subject::Window, Format::Png)
        };
        let stem = drawing
            .as_ref()
            .map_or_else(|| "sailbasis".to_owned(), |drawing| drawing.figure.file_stem());
        Self {
            drawing,
            screenshot,
            frames_waited: 0,
            canvas,
            subject,
            format,
            page: Page {
                pixels: usual_pixels(canvas, format),
                theme: last_export.theme.unwrap_or_else(|| theme_on_screen(context)),
                transparent: last_export.transparent,
            },
            sides: Default::default(),
            preview: Search::default(),
            copying: None,
            destination: Destination::new(
                last_export.folder.as_deref(),
                &format!("{stem}.{}", format.extension()),
            ),
        }
    }

    /// What the dialog would copy if nothing in it were changed.
    pub fn as_on_screen(context: &Context, drawing: Drawing, canvas: Size) -> Job {
        let page = Page {
            pixels: usual_pixels(canvas, Format::Png),
            theme: theme_on_screen(context),
            transparent: false,
        };
        Job { subject: Subject::Figure, page, drawing: Some(drawing), screenshot: None }
    }

    /// The dialog stays hidden until the window has been photographed without it.
    pub fn is_ready(&mut self, context: &Context) -> bool {
        if self.screenshot.get().is_some() || self.frames_waited == SCREENSHOT_FRAMES {
            return true;
        }
        self.destination.save_at_once |=
            self.frames_waited > 0 && context.input(|input| input.key_pressed(egui::Key::Enter));
        self.frames_waited += 1;
        context.request_repaint();
        false
    }

    fn set_format(&mut self, format: Format) {
        if self.page.pixels == usual_pixels(self.canvas, self.format) {
            self.page.pixels = usual_pixels(self.canvas, format);
        }
        self.format = format;
    }

    fn choose_format(&mut self, format: Format) {
        self.set_format(format);
        self.destination.path = Path::new(&self.destination.path)
            .with_extension(format.extension())
            .display()
            .to_string();
    }

    fn job(&self) -> Job {
        Job {
            subject: self.subject,
            page: self.page,
            drawing: self.drawing.clone(),
            screenshot: self.screenshot.get().cloned(),
        }
    }

    fn show_preview(&mut self, ui: &mut Ui) {
        ui.set_min_size(vec2(PREVIEW, PREVIEW));
        ui.set_max_width(PREVIEW);
        let (context, job, side) =
            (ui.ctx().clone(), self.job(), f64::from(PREVIEW * ui.pixels_per_point()));
        let options =
            egui::TextureOptions::LINEAR.with_mipmap_mode(Some(egui::TextureFilter::Linear));
        let load = move |_: &_| Some(context.load_texture("preview", job.preview(side)?, options));
        let Some(texture) = self.preview.show(ui, (self.subject, self.page), load) else { return };
        let (room, response) = ui.allocate_exact_size(vec2(PREVIEW, PREVIEW), Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(egui::Role::Image, true, "Preview"));
        let rect = Rect::from_center_size(
            room.center(),
            texture.size_vec2() * (PREVIEW / texture.size_vec2().max_elem()),
        );
        // A chequered ground shows through where the picture is transparent.
        let grey = if self.page.theme == Theme::Dark { [45, 65] } else { [225, 245] };
        for (i, j) in (0..20_u8).flat_map(|i| (0..20_u8).map(move |j| (i, j))) {
            let square = Rect::from_min_size(
                rect.min + vec2(i.into(), j.into()) * (PREVIEW / 20.0),
                egui::Vec2::splat(PREVIEW / 20.0),
            );
            if self.page.transparent && square.intersects(rect) {
                ui.painter().rect_filled(
                    square.intersect(rect),
                    0.0,
                    Color32::from_gray(grey[usize::from((i + j) % 2)]),
                );
            }
        }
        ui.painter().image(
            texture.id(),
            rect,
            Rect::from_min_max(pos2(0.0, 0.0), pos2(1.0, 1.0)),
            Color32::WHITE,
        );
        ui.painter().rect_stroke(rect, 0.0, ui.visuals().window_stroke, egui::StrokeKind::Outside);
    }

    fn show_options(&mut self, ui: &mut Ui) {
        widgets::heading(ui, "What");
        ui.horizontal_wrapped(|ui| {
            let subjects = [
                (Subject::Figure, "Figure", self.drawing.is_some()),
                (Subject::Window, "Whole window", self.screenshot.get().is_some()),
            ];
            for (subject, name, is_there) in subjects {
                if ui
                    .add_enabled(
                        is_there,
                        egui::Button::new(name).selected(subject == self.subject),
                    )
                    .clicked()
                {
                    self.subject = subject;
                    if subject == Subject::Window {
                        self.choose_format(Format::Png);
                    }
                }
            }
        });
        if self.subject == Subject::Window {
            let size = self.screenshot.get().map_or([0, 0], |image| image.size);
            let reason =
                if self.drawing.is_none() { "This view has no figure just now. " } else { "" };
            return widgets::aside(
                ui,
                &format!(
                    "{reason}A PNG screenshot of {} × {} px, without this dialog.",
                    size[0], size[1]
                ),
            );
        }
        widgets::heading(ui, "Format");
        let formats = [
            (Format::Png, "PNG"),
            (Format::Svg, "SVG"),
            (Format::Pdf, "PDF"),
            (Format::Tikz, "TikZ"),
        ];
        if let Some(format) =
            ui.horizontal_wrapped(|ui| widgets::choice(ui, self.format, &formats)).inner
        {
            self.choose_format(format);
        }
        widgets::heading(ui, "Colours");
        let themes =
            [(Theme::Light, "Light"), (Theme::Dark, "Dark"), (Theme::Print, "Black and white")];
        self.page.theme = ui
            .horizontal_wrapped(|ui| widgets::choice(ui, self.page.theme, &themes))
            .inner
            .unwrap_or(self.page.theme);
        ui.checkbox(&mut self.page.transparent, "Transparent ground");
        widgets::heading(ui, "Size");
        let mut sides = [self.page.pixels.width(), self.page.pixels.height()].map(u64::from);
        ui.horizontal(|ui| {
            for ((field, side), (name, after)) in
                self.sides.iter_mut().zip(&mut sides).zip([("Width", "×"), ("Height", "px")])
            {
                let read =
                    |text: &str| parse_count(text, "a side, in px,", 1, Pixels::MAX_SIDE.into());
                *side = field.show(ui, name, &side.to_string(), 70.0, read).unwrap_or(*side);
                ui.label(after);
            }
        });
        self.page.pixels = Pixels::new(sides[0], sides[1]).unwrap_or(self.page.pixels);
        self.sides.iter().for_each(|field| field.complain(ui));
        let [width, height] = sides.map(|side| side as f64 * 2.54 / 96.0);
        widgets::aside(
            ui,
            &match self.format {
                Format::Png => "Drop the PNG on the window later to get this view back.".to_owned(),
                _ => format!("{width:.1} × {height:.1} cm on paper."),
            },
        );
    }

    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        last_export: &mut LastExport,
    ) -> DialogState {
        if ui.available_width() > 600.0 {
            ui.horizontal_top(|ui| {
                ui.vertical(|ui| self.show_preview(ui));
                ui.add_space(14.0);
                ui.vertical(|ui| self.show_options(ui));
            });
        } else {
            self.show_options(ui);
            ui.vertical(|ui| self.show_preview(ui));
        }
        ui.add_space(6.0);
        let mut copy = false;
        let target = self.destination.show(ui, self.format.extension(), |ui| {
            copy = ui.button("Copy to clipboard").clicked();
        });
        if let Ok(format) = Format::of(Path::new(self.destination.path.trim())) {
            self.set_format(format);
        }
        let size_is_valid =
            self.subject == Subject::Window || self.sides.iter().all(|side| side.error().is_none());
        if let Some(target) = target.filter(|_| size_is_valid) {
            match Format::of(&target.path) {
                Ok(format) => {
                    let job = self.job();
                    self.destination.start(ui, target, move |target, progress| {
                        let bytes = job.encode(format)?;
                        // A cancelled export writes nothing.
                        progress.advance(0).map_or(Ok(()), |()| {
                            export::file::write(&target.path, target.existing, &bytes)
                        })
                    });
                }
                Err(error) => self.destination.error = Some(error.to_string()),
            }
        }
        if copy {
            let job = self.job();
            self.copying = Some(Task::start(ui.ctx(), |_| {
                job.image().unwrap_or_else(|| ColorImage::filled([1, 1], Color32::TRANSPARENT))
            }));
        }
        if let Some(image) = self.copying.as_mut().and_then(Task::poll) {
            let [width, height] = image.size;
            ui.ctx().copy_image(image);
            cx.send(Message::Notify(Notice::done(format!(
                "Copied a picture of {width} × {height} px"
            ))));
            return DialogState::Closed;
        }
        if let Some(task) = &self.copying
            && task.show_progress(ui).clicked()
        {
            self.copying = None;
        }
        if !self.destination.is_saved(cx, &mut last_export.folder) {
            return DialogState::Open;
        }
        (last_export.format, last_export.theme, last_export.transparent) =
            (self.format, Some(self.page.theme), self.page.transparent);
        DialogState::Closed
    }
}
