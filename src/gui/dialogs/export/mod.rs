//! The export dialog: a figure in four formats, a series of them, or the whole window.

mod content;
mod form;
mod preview;
mod series;

pub use self::form::ExportSettings;

use std::{
    path::{Path, PathBuf},
    sync::{Arc, OnceLock},
};

use egui::{ColorImage, Context, Ui};

use self::{form::Form, preview::Preview};
use super::{DialogState, destination::Destination};
use crate::{
    export::{ForPrint, Format, Pixels, Request, raster::Image, series::NUMBER},
    figures::{AnyFigure, Drawing, sail::Extra},
    frontend::spec::Spec,
    gui::{
        model::{Message, Selection, Standing, ViewContext},
        platform::Target,
        style::{
            Icon,
            measures::{GAP, MARGIN, NARROW},
        },
        widgets::{self, Button},
        work::{Content, Job},
    },
    scene::{Size, Theme},
    text::{latex, text},
};

/// Frames to wait for a screenshot before the dialog shows without one.
const SCREENSHOT_FRAMES: u8 = 4;

/// The width of the choices beside the preview.
const COLUMN: f32 = 400.0;

/// What the last export leaves for the next.
#[derive(Default)]
pub struct LastExport {
    pub folder: Option<PathBuf>,
    pub settings: ExportSettings,
}

impl LastExport {
    /// Takes over the choices of a PNG or a link, if it has any.
    pub fn adopt(&mut self, for_print: ForPrint) {
        if for_print != ForPrint::default() {
            self.settings.for_print = for_print;
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Source {
    Figure,
    Series,
    Window,
}

pub struct Export {
    drawing: Drawing,
    screenshot: Arc<OnceLock<Arc<Image>>>,
    frames_waited: u8,
    canvas: Size,
    on_screen: Theme,
    source: Source,
    settings: ExportSettings,
    form: Form,
    content: content::ContentForm,
    is_unfolded: bool,
    /// The name that the file was last given for the user.
    offered_name: String,
    series: series::SeriesForm,
    preview: Preview,
    /// Set when the picture is to go to the clipboard, which closes the dialog.
    pub to_copy: Option<Job>,
    destination: Destination,
}

fn theme_on_screen(context: &Context) -> Theme {
    if context.theme() == egui::Theme::Dark { Theme::Dark } else { Theme::Light }
}

fn opaque(shot: &ColorImage) -> Option<Image> {
    let rgba =
        shot.pixels.iter().flat_map(|pixel| [pixel.r(), pixel.g(), pixel.b(), 255]).collect();
    Some(Image { pixels: Pixels::new(shot.width() as u64, shot.height() as u64).ok()?, rgba })
}

/// The picture as it is on screen, whatever the dialog was last set to.
pub fn as_on_screen(context: &Context, drawing: Drawing, canvas: Size) -> Job {
    let request = ExportSettings::default().request(canvas, theme_on_screen(context));
    Job::Figure(drawing, request.expect("the defaults are valid"))
}

impl Export {
    pub fn new(
        context: &Context,
        drawing: Drawing,
        canvas: Size,
        selection: &Selection,
        standing: Standing,
        last: &LastExport,
    ) -> Self {
        let screenshot = Arc::<OnceLock<_>>::default();
        let slot = Arc::clone(&screenshot);
        context.request_screenshot(move |image| {
            drop(opaque(&image).map(|image| slot.set(Arc::new(image))));
        });
        let stem = drawing.figure.file_stem();
        Self {
            series: series::SeriesForm::new(selection, &drawing.figure, standing),
            drawing,
            screenshot,
            frames_waited: 0,
            canvas,
            on_screen: theme_on_screen(context),
            source: Source::Figure,
            settings: last.settings.clone(),
            form: Form::default(),
            content: content::ContentForm::default(),
            // A choice that changes the picture is never made unseen.
            is_unfolded: last.settings.for_print.bare,
            offered_name: stem.clone(),
            preview: Preview::default(),
            to_copy: None,
            destination: Destination::new(
                last.folder.as_deref(),
                &format!("{stem}.{}", last.settings.format.extension()),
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

    /// Of a series, its first frame.
    fn job(&mut self, selection: &Selection) -> Result<Job, String> {
        if self.source == Source::Series {
            let figures = self
                .series
                .figures(selection, &self.drawing.figure)
                .map_err(|error| error.to_string())?;
            return Ok(Job::Frame(Drawing::new(figures[0].clone()), self.request()?));
        }
        if self.source == Source::Figure {
            return Ok(Job::Figure(self.drawing.clone(), self.request()?));
        }
        let image = self.screenshot.get().ok_or("the graphics driver gave no screenshot")?;
        Ok(Job::Screenshot(
            Arc::clone(image),
            Spec::new(self.drawing.figure.clone(), self.on_screen),
        ))
    }

    fn set_extension(&mut self, extension: &str) {
        self.destination.file.path =
            Path::new(&self.destination.file.path).with_extension(extension).display().to_string();
    }

    fn show_preview(&mut self, ui: &mut Ui, selection: &Selection) {
        match self.job(selection) {
            Ok(job) => {
                if let Some(advice) = self.preview.show(ui, job, self.settings.format) {
                    self.settings.follow(advice);
                    if self.source == Source::Figure {
                        self.set_extension(self.settings.format.extension());
                    }
                }
            }
            Err(cause) => {
                widgets::complaint(ui, &cause);
            }
        }
    }

    fn show_options(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let selection = cx.selection;
        let sources = [
            Some((Source::Figure, "Figure")),
            Some((Source::Series, "Series")),
            self.screenshot.get().map(|_| (Source::Window, "Whole window")),
        ];
        if let Some(source) =
            form::row(ui, "What", self.source, &sources.into_iter().flatten().collect::<Vec<_>>())
        {
            self.source = source;
            self.name_file(selection);
        }
        if self.source == Source::Window {
            let [width, height] = self
                .screenshot
                .get()
                .map_or([0, 0], |image| [image.pixels.width(), image.pixels.height()]);
            return widgets::aside(
                ui,
                format!("A PNG screenshot of {width} × {height} px, without this dialog."),
            );
        }
        let is_series = self.source == Source::Series;
        if is_series && self.series.show(ui, selection, &self.drawing.figure) {
            self.name_file(selection);
        }
        let has_format = !is_series || self.series.has_format();
        if let Some(format) = self.form.show(ui, &mut self.settings, self.on_screen, has_format) {
            self.set_extension(format.extension());
        }
        if !is_series {
            self.show_title_tick(ui);
        }
        if let AnyFigure::Gallery(mut gallery) = self.drawing.figure.clone()
            && !is_series
            && self.settings.for_print.page.is_some()
            && content::handout(ui, &mut gallery)
        {
            self.drawing = Drawing::new(gallery);
            self.name_file(selection);
        }
        let (arrow, name) = if self.is_unfolded {
            (Icon::Up, "Fewer choices")
        } else {
            (Icon::Down, "More choices")
        };
        self.is_unfolded ^=
            form::line(ui, "", |ui| Button::new(name).quiet().followed_by(arrow).clicked(ui));
        if self.is_unfolded {
            self.show_more(ui, cx);
        }
    }

    fn show_more(&mut self, ui: &mut Ui, cx: &mut ViewContext) {
        let mut figure = self.drawing.figure.clone();
        self.content.show(ui, &mut figure, cx.selection.lattice());
        if figure != self.drawing.figure {
            self.drawing = Drawing::new(figure);
            self.name_file(cx.selection);
        }
        let for_print = &mut self.settings.for_print;
        form::line(ui, "", |ui| {
            widgets::tick(ui, &mut for_print.bare, "Bare: no heading, legend or note")
        });
        form::line(ui, "", |ui| {
            if let Some(caption) = self.preview.caption().filter(|_| for_print.bare) {
                let button = Button::new("Copy caption").show(ui);
                if widgets::explain(button, caption).clicked() {
                    let is_tex = self.settings.format == Format::Tikz;
                    cx.send(Message::Copy(if is_tex {
                        latex::line(caption, latex::Setting::Table)
                    } else {
                        caption.ungrouped()
                    }));
                }
            }
            let button = Button::new("Copy link").show(ui);
            if widgets::explain(button, "It opens this figure with these choices. So does the PNG, through “Open…” in the menu.").clicked() {
            cx.send(Message::CopyLinkTo(self.drawing.figure.clone(), *for_print));
        }
        });
    }

    /// For a sail whose title is not among its layers already.
    fn show_title_tick(&mut self, ui: &mut Ui) {
        let AnyFigure::Sail(sail) = &self.drawing.figure else { return };
        let mut sail = sail.clone();
        if !sail.look.extras.contains(&Extra::Title) && !self.settings.for_print.bare {
            let name = text!("Title: $n$, the lattice and its matrix");
            if form::line(ui, "", |ui| widgets::tick(ui, &mut sail.titled_file, name)).changed() {
                self.drawing = Drawing::new(sail);
            }
        }
    }

    /// Names the file for the source, in the same folder. Of a name that the user has typed, only the end changes.
    fn name_file(&mut self, selection: &Selection) {
        let format = self.settings.format.extension();
        let (offered, end) = match self.source {
            Source::Figure => (self.drawing.figure.file_stem(), format!(".{format}")),
            Source::Series => {
                (self.series.file_stem(selection.n()), self.series.file_end(self.settings.format))
            }
            Source::Window => (self.drawing.figure.file_stem(), ".png".to_owned()),
        };
        let path = Path::new(&self.destination.file.path);
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let unnumbered = stem.replace(&format!("-{NUMBER}"), "").replace(NUMBER, "");
        let name = if unnumbered == std::mem::replace(&mut self.offered_name, offered) {
            self.offered_name.clone() + &end
        } else if stem.contains(NUMBER) && end.contains(NUMBER) {
            format!("{stem}.{format}")
        } else {
            unnumbered + &end
        };
        self.destination.file.path = path.with_file_name(name).display().to_string();
    }

    fn save(&mut self, ui: &Ui, selection: &Selection, target: Target) -> Result<(), String> {
        let content = if self.source == Source::Series {
            let figures = self
                .series
                .figures(selection, &self.drawing.figure)
                .map_err(|error| error.to_string())?
                .to_vec();
            Content::Series { figures, request: self.request()?, delay: self.series.delay }
        } else {
            Content::Picture(Box::new(self.job(selection)?))
        };
        self.destination.start(ui, target, content);
        Ok(())
    }

    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        cx: &mut ViewContext,
        last: &mut LastExport,
    ) -> DialogState {
        let is_wide = ui.available_width() > NARROW;
        if is_wide {
            ui.horizontal_top(|ui| {
                let width = ui.available_width() - COLUMN - MARGIN - GAP;
                ui.vertical(|ui| {
                    ui.set_width(width);
                    self.show_preview(ui, cx.selection);
                });
                ui.add_space(MARGIN);
                ui.vertical(|ui| self.show_options(ui, cx));
            });
        } else {
            // The file and Save come before the preview.
            ui.vertical(|ui| self.show_options(ui, cx));
        }
        self.destination.frames = (self.source == Source::Series).then(|| {
            self.series
                .figures(cx.selection, &self.drawing.figure)
                .map_or(1, |figures| figures.len())
        });
        let mut copy = false;
        let target = self.destination.show(ui, self.settings.format.extension(), |ui| {
            copy = Button::new("Copy to clipboard").clicked(ui);
        });
        if !is_wide {
            ui.vertical(|ui| self.show_preview(ui, cx.selection));
        }
        if let Ok(format) = Format::of(Path::new(self.destination.file.path.trim()))
            && self.source != Source::Window
        {
            self.settings.set_format(format);
        }
        let content = self.content.fields().into_iter().filter(|_| self.is_unfolded);
        let sizes =
            self.form.fields().into_iter().chain(content).filter(|_| self.source != Source::Window);
        let fields = sizes.chain(self.series.field().filter(|_| self.source == Source::Series));
        if let Some(target) = target.filter(|_| self.destination.may_save(fields)) {
            let refusal = self.save(ui, cx.selection, target).err();
            self.destination.file.refuse(refusal);
        }
        if copy {
            self.to_copy = self
                .job(cx.selection)
                .map_err(|cause| self.destination.file.refuse(Some(cause)))
                .ok();
        }
        if self.to_copy.is_none() && !self.destination.is_saved(cx, &mut last.folder) {
            return DialogState::Open;
        }
        last.settings = self.settings.clone();
        DialogState::Closed
    }
}
