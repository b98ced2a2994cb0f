//! The choices of an export, which are remembered between launches.

use egui::Ui;
use serde::{Deserialize, Serialize};

use crate::{
    export::{Advice, Extent, ForPrint, Format, PageSize, PaperSize, Pixels, Request},
    gui::{
        style::{
            fonts::{CAPTION, CONTROL},
            measures::{CONTROL_HEIGHT, SHORT_FIELD},
        },
        widgets::{self, Choice, field::Field, typeset::Typeset},
    },
    notation::{
        ParseError, Reading,
        measure::{Measure, parse_length, parse_measure},
    },
    scene::{Role, Size, Theme, font::Typeface},
    text::ToText,
};

/// What a figure is for. Each stands for a size and a text size, which can then be changed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Screen,
    Column,
    Page,
    Slide,
    /// A whole page, to hand out.
    Handout,
}

impl Purpose {
    /// Width, height and text size.
    const fn sizes(self) -> [&'static str; 3] {
        match self {
            Self::Screen => ["1600 px", "", "9 pt"],
            Self::Column => ["8 cm", "", "9 pt"],
            Self::Page | Self::Handout => ["12 cm", "", "9 pt"],
            Self::Slide => ["24 cm", "13.5 cm", "16 pt"],
        }
    }
}

const PURPOSES: [(Option<Purpose>, &str); 5] = [
    (Some(Purpose::Screen), "Screen"),
    (Some(Purpose::Column), "Column"),
    (Some(Purpose::Page), "Page"),
    (Some(Purpose::Slide), "Slide"),
    (Some(Purpose::Handout), "Handout"),
];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ExportSettings {
    pub format: Format,
    /// As they were typed. With no height, the figure keeps its shape.
    width: String,
    height: String,
    text_size: String,
    /// `None` for the theme of the window.
    pub theme: Option<Theme>,
    transparent: bool,
    /// The name is that of the stored settings.
    family: Typeface,
    editable_text: bool,
    /// Its page takes the place of the width and the height.
    #[serde(flatten)]
    pub for_print: ForPrint,
}

impl Default for ExportSettings {
    fn default() -> Self {
        let [width, height, text_size] = Purpose::Screen.sizes().map(str::to_owned);
        Self {
            format: Format::Png,
            width,
            height,
            text_size,
            theme: None,
            transparent: false,
            family: Typeface::Sans,
            editable_text: false,
            for_print: ForPrint::default(),
        }
    }
}

fn parse_height(text: &str) -> Result<Option<Measure>, ParseError> {
    (!text.trim().is_empty()).then(|| parse_measure(text)).transpose()
}

impl ExportSettings {
    /// `canvas` is the picture on screen, whose shape a size in pixels keeps.
    pub fn request(&self, canvas: Size, on_screen: Theme) -> Result<Request, ParseError> {
        let extent = match (parse_measure(&self.width)?, parse_height(&self.height)?) {
            _ if let Some(page) = self.for_print.page => Extent::Page(page),
            (Measure::Pixels(width), None) => Extent::Pixels(Pixels::near(Size::new(
                width as f64,
                width as f64 * (canvas.height / canvas.width).min(2.0),
            ))),
            (Measure::Pixels(width), Some(Measure::Pixels(height))) => {
                Extent::Pixels(Pixels::new(width, height).map_err(ParseError::new)?)
            }
            (Measure::Points(width), None) => Extent::Paper { width, height: None },
            (Measure::Points(width), Some(Measure::Points(height))) => {
                Extent::Paper { width, height: Some(height) }
            }
            _ => return Err(ParseError::new("give both sides on paper, or both in pixels")),
        };
        Ok(Request {
            text_size: parse_length(&self.text_size)?,
            transparent: self.transparent,
            typeface: self.family,
            editable_text: self.editable_text,
            bare: self.for_print.bare,
            ..Request::new(extent, self.theme.unwrap_or(on_screen))
        })
    }

    fn purpose(&self) -> Option<Purpose> {
        if self.for_print.page.is_some() {
            return Some(Purpose::Handout);
        }
        PURPOSES.iter().find_map(|(purpose, _)| {
            purpose
                .filter(|purpose| purpose.sizes() == [&self.width, &self.height, &self.text_size])
        })
    }

    fn choose(&mut self, purpose: Purpose) {
        [self.width, self.height, self.text_size] = purpose.sizes().map(str::to_owned);
        self.for_print.page = (purpose == Purpose::Handout).then_some(PageSize::A4);
        let is_printed = matches!(purpose, Purpose::Column | Purpose::Page | Purpose::Handout);
        self.family = if is_printed { Typeface::Serif } else { Typeface::Sans };
        if is_printed && self.theme != Some(Theme::Print) {
            self.theme = Some(Theme::Light);
        }
    }

    pub fn follow(&mut self, advice: Advice) {
        let Advice::Size(PaperSize { width, height }) = advice else {
            self.for_print.page = Some(PageSize::A4);
            self.format = Format::Pdf;
            return;
        };
        self.for_print.page = None;
        self.width = format!("{width} cm");
        self.height = height.map(|height| format!("{height} cm")).unwrap_or_default();
    }

    /// A size for the screen makes a poor page, so a format for paper takes the width of one.
    pub fn set_format(&mut self, format: Format) {
        if format != Format::Png
            && self.format == Format::Png
            && self.purpose() == Some(Purpose::Screen)
        {
            [self.width, self.height, self.text_size] = Purpose::Page.sizes().map(str::to_owned);
        }
        self.format = format;
    }
}

#[derive(Default)]
pub struct Form {
    width: Field,
    height: Field,
    text_size: Field,
}

/// The width of the names in the column of choices.
const NAME_WIDTH: f32 = 56.0;

/// One line of the column: a name, and its controls.
pub fn line<R>(ui: &mut Ui, name: &str, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let shown = ui.horizontal_top(|ui| {
        let (_, rect) = ui.allocate_space(egui::vec2(NAME_WIDTH, CONTROL_HEIGHT));
        Typeset::new(ui, &name.to_text(), CAPTION, Role::Muted).paint(
            ui,
            rect.left_center(),
            egui::Align2::LEFT_CENTER,
        );
        ui.vertical(|ui| ui.horizontal_wrapped(contents).inner).inner
    });
    shown.inner
}

pub fn row<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    current: T,
    options: &[(T, &str)],
) -> Option<T> {
    line(ui, name, |ui| Choice::new(name, options).filling().show(ui, current))
}

/// A field whose text is kept once `parse` takes it.
fn field<T: ToText>(
    field: &mut Field,
    ui: &mut Ui,
    name: &str,
    text: &mut String,
    parse: fn(&str) -> Result<T, ParseError>,
) {
    let read = |typed: &str| parse(typed).map(|size| Reading::plain(typed.trim().to_owned(), size));
    if let Some(typed) = field.show(ui, name, &*text, SHORT_FIELD, read) {
        *text = typed;
    }
}

impl Form {
    pub const fn fields(&self) -> [&Field; 3] {
        [&self.width, &self.height, &self.text_size]
    }

    /// Returns the format that was clicked.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        settings: &mut ExportSettings,
        on_screen: Theme,
        has_format: bool,
    ) -> Option<Format> {
        let mut clicked = None;
        if let Some(Some(purpose)) = row(ui, "For", settings.purpose(), &PURPOSES) {
            settings.choose(purpose);
            // Only a PDF has further pages.
            clicked = (purpose == Purpose::Handout && has_format).then_some(Format::Pdf);
        }
        let is_on_paper = settings.for_print.page.is_some()
            || matches!(parse_measure(&settings.width), Ok(Measure::Points(_)));
        if !is_on_paper {
            // Out of sight, it must not stand in the way.
            self.text_size = Field::default();
        }
        if let Some(page) = &mut settings.for_print.page {
            [self.width, self.height] = Default::default();
            *page = row(ui, "Size", *page, &[(PageSize::A4, "A4"), (PageSize::Letter, "Letter")])
                .unwrap_or(*page);
        } else {
            line(ui, "Size", |ui| {
                field(&mut self.width, ui, "Width", &mut settings.width, parse_measure);
                widgets::label(ui, "×", CONTROL, Role::Muted);
                field(
                    self.height.hinted("to fit"),
                    ui,
                    "Height",
                    &mut settings.height,
                    parse_height,
                );
            });
        }
        if is_on_paper {
            line(ui, "Text", |ui| {
                field(&mut self.text_size, ui, "Text", &mut settings.text_size, |text| {
                    parse_length(text).map(Measure::Points)
                });
            });
        }
        for field in [&mut self.width, &mut self.height, &mut self.text_size] {
            field.complain(ui);
        }
        let formats = [
            (Format::Png, "PNG"),
            (Format::Svg, "SVG"),
            (Format::Pdf, "PDF"),
            (Format::Tikz, "TikZ"),
        ];
        let format = if has_format { row(ui, "Format", settings.format, &formats) } else { None };
        let themes =
            [(Theme::Light, "Light"), (Theme::Dark, "Dark"), (Theme::Print, "Black and white")];
        settings.theme =
            row(ui, "Look", settings.theme.unwrap_or(on_screen), &themes).or(settings.theme);
        line(ui, "", |ui| {
            widgets::tick(ui, &mut settings.transparent, "No background");
            let mut is_serif = settings.family == Typeface::Serif;
            if settings.format != Format::Tikz
                && widgets::tick(ui, &mut is_serif, "Serif").changed()
            {
                settings.family = if is_serif { Typeface::Serif } else { Typeface::Sans };
            }
            if settings.format == Format::Svg {
                widgets::tick(ui, &mut settings.editable_text, "Editable text");
            }
        });
        format.or(clicked)
    }
}
