//! The export dialog: a figure in four formats, or the whole window.

mod form;
mod job;
mod preview;

use std::{
    path::{Path, PathBuf},
    sync::{Arc, OnceLock},
};

use egui::{ColorImage, Context, Ui};

pub use self::{form::ExportSettings, job::Job};
use self::{form::Form, preview::Preview};
use super::{
    DialogState,
    destination::{Destination, Target},
};
use crate::{
    export::{self, Format, Request},
    figures::{Drawing, Spec},
    gui::{model::ViewContext, widgets},
    scene::{Size, Theme},
};

/// Frames to wait for a screenshot before the dialog shows without one.
const SCREENSHOT_FRAMES: u8 = 4;

/// What the last export leaves for the next.
#[derive(Default)]
pub struct LastExport {
    pub folder: Option<PathBuf>,
    pub settings: ExportSettings,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Subject {
    Figure,
    Window,
}

pub struct Export {
    drawing: Option<Drawing>,
    screenshot: Arc<OnceLock<Arc<ColorImage>>>,
    frames_waited: u8,
    canvas: Size,
    on_screen: Theme,
    subject: Subject,
    settings: ExportSettings,
    form: Form,
    preview: Preview<(Subject, Option<Request>)>,
    /// Set when the picture is to go to the clipboard, which closes the dialog.
    pub to_copy: Option<Job>,
    destination: Destination,
}

fn theme_on_screen(context: &Context) -> Theme {
    if context.theme() == egui::Theme::Dark { Theme::Dark } else { Theme::Light }
}

/// The picture as it is on screen, whatever the dialog was last set to.
pub fn as_on_screen(context: &Context, drawing: Drawing, canvas: Size) -> Job {
    let request = ExportSettings::default().request(canvas, theme_on_screen(context));
    Job::Figure(drawing, request.expect("the defaults are valid"))
}

impl Export {
    pub fn new(
        context: &Context,
        drawing: Option<Drawing>,
        canvas: Size,
        last: &LastExport,
    ) -> Self {
        let screenshot = Arc::<OnceLock<_>>::default();
        let slot = Arc::clone(&screenshot);
        context.request_screenshot(move |image| drop(slot.set(image)));
        let (subject, format) = if drawing.is_some() {
            (Subject::Figure, last.settings.format)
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
            on_screen: theme_on_screen(context),
            subject,
            settings: last.settings.clone(),
            form: Form::default(),
            preview: Preview::new(),
            to_copy: None,
            destination: Destination::new(
                last.folder.as_deref(),
                &format!("{stem}.{}", format.extension()),
            ),
        }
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

    fn request(&self) -> Result<Request, String> {
        self.settings.request(self.canvas, self.on_screen).map_err(|error| error.to_string())
    }

    fn job(&self) -> Result<Job, String> {
        if let (Subject::Figure, Some(drawing)) = (self.subject, &self.drawing) {
            return Ok(Job::Figure(drawing.clone(), self.request()?));
        }
        let image = self.screenshot.get().ok_or("the graphics driver gave no screenshot")?;
        Ok(Job::Screenshot(
            Arc::clone(image),
            self.drawing
                .as_ref()
                .map(|drawing| Spec::new(drawing.figure.clone(), self.on_screen, false)),
        ))
    }

    fn set_extension(&mut self, extension: &str) {
        self.destination.path =
            Path::new(&self.destination.path).with_extension(extension).display().to_string();
    }

    fn show_preview(&mut self, ui: &mut Ui) {
        match self.job() {
            Ok(job) => self.preview.show(ui, (self.subject, self.request().ok()), job),
            Err(cause) => {
                ui.set_width(320.0);
                widgets::complaint(ui, &cause);
            }
        }
    }

    fn show_options(&mut self, ui: &mut Ui) {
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
                    self.choose(subject);
                }
            }
        });
        if self.subject == Subject::Window {
            let [width, height] = self.screenshot.get().map_or([0, 0], |image| image.size);
            let reason =
                if self.drawing.is_none() { "This view has no figure just now. " } else { "" };
            return widgets::aside(
                ui,
                &format!("{reason}A PNG screenshot of {width} × {height} px, without this dialog."),
            );
        }
        if let Some(format) = self.form.show(ui, &mut self.settings, self.on_screen) {
            self.set_extension(format.extension());
        }
        if self.settings.format == Format::Png {
            widgets::heading(ui, "Open the PNG in this window later to get the view back.");
        }
    }

    fn choose(&mut self, subject: Subject) {
        self.subject = subject;
        self.set_extension(
            if subject == Subject::Window { Format::Png } else { self.settings.format }.extension(),
        );
    }

    fn save(&mut self, ui: &Ui, target: Target) -> Result<(), String> {
        let (format, job) =
            (Format::of(&target.path).map_err(|error| error.to_string())?, self.job()?);
        self.destination.start(ui, target, move |target, progress| {
            let bytes = job.encode(format)?;
            // A cancelled export writes nothing.
            progress
                .advance(0)
                .map_or(Ok(()), |()| export::file::write(&target.path, target.existing, &bytes))
        });
        Ok(())
    }

    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        last: &mut LastExport,
    ) -> DialogState {
        if ui.available_width() > 660.0 {
            ui.horizontal_top(|ui| {
                ui.vertical(|ui| self.show_preview(ui));
                ui.add_space(14.0);
                ui.vertical(|ui| self.show_options(ui));
            });
        } else {
            // The file and Save come before the preview.
            ui.vertical(|ui| self.show_options(ui));
        }
        ui.add_space(6.0);
        let mut copy = false;
        let target = self.destination.show(ui, self.settings.format.extension(), |ui| {
            copy = ui.button("Copy to clipboard").clicked();
        });
        if ui.available_width() <= 660.0 {
            ui.vertical(|ui| self.show_preview(ui));
        }
        if let Ok(format) = Format::of(Path::new(self.destination.path.trim()))
            && self.subject != Subject::Window
        {
            self.settings.set_format(format);
        }
        if let Some(target) =
            target.filter(|_| self.subject == Subject::Window || !self.form.has_error())
        {
            self.destination.error = self.save(ui, target).err();
        }
        self.to_copy = self.job().ok().filter(|_| copy);
        if self.to_copy.is_none() && !self.destination.is_saved(cx, &mut last.folder) {
            return DialogState::Open;
        }
        last.settings = self.settings.clone();
        DialogState::Closed
    }
}
