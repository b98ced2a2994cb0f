//! The options that every figure takes: its size, its text and its colours.

use crate::{
    cli::Failure,
    export::{Advice, Document, Extent, Format, PageSize, PaperSize, Pixels, Request},
    frontend::spec::Spec,
    notation::{
        ParseError,
        measure::{Measure, parse_length, parse_measure},
    },
    scene::{Draw, Theme, font::Typeface},
};

#[derive(clap::Args)]
#[command(next_help_heading = "Size and look")]
pub struct PageOptions {
    /// The width on paper, in cm, mm, in or pt; the height follows [default: 12cm or what the figure needs; 1600 pixels for PNG]
    #[arg(long, value_name = "LENGTH", value_parser = parse_length, allow_hyphen_values = true, global = true, conflicts_with = "size")]
    width: Option<f64>,
    /// Both sides, on paper as 16cmx9cm or in pixels as 1600x900; or a page with margins
    #[arg(long, value_name = "WxH | a4 | letter", value_parser = size, allow_hyphen_values = true, global = true)]
    size: Option<Extent>,
    /// The size of the smallest text on paper [default: 9pt]
    #[arg(long, value_name = "LENGTH", value_parser = text_size, allow_hyphen_values = true, global = true)]
    font_size: Option<f64>,
    /// Pixels to the inch of a PNG [default: 300 on paper, else 96]
    #[arg(long, value_name = "K", value_parser = dpi, allow_hyphen_values = true, global = true)]
    dpi: Option<u32>,
    /// The font [default: sans]
    #[arg(long, value_enum, global = true)]
    font: Option<Typeface>,
    /// Keep the text of an SVG as text, rather than outlines
    #[arg(long, global = true)]
    editable_text: bool,
    /// The colours [default: light]
    #[arg(long, value_name = "T", value_enum, global = true)]
    theme: Option<Theme>,
    /// The drawing and its labels alone. What is left out is printed, as a caption to edit
    #[arg(long, global = true)]
    bare: bool,
    /// Leave the ground unpainted
    #[arg(long, global = true)]
    transparent: bool,
}

fn size(text: &str) -> Result<Extent, ParseError> {
    if let Ok(page) = text.trim().parse() {
        return Ok(Extent::Page(page));
    }
    let text = text.replace("px", "");
    let (width, height) = text.split_once(['x', 'X', '×']).ok_or_else(|| {
        ParseError::new("write a size as WxH, such as 16cmx9cm or 1600x1200, or as a4 or letter")
    })?;
    match (parse_measure(width)?, parse_measure(height)?) {
        (Measure::Pixels(width), Measure::Pixels(height)) => {
            Pixels::new(width, height).map(Extent::Pixels).map_err(ParseError::new)
        }
        (Measure::Points(width), Measure::Points(height)) => {
            Ok(Extent::Paper { width, height: Some(height) })
        }
        _ => Err(ParseError::new("give both sides a unit, as in 16cmx9cm, or neither")),
    }
}

/// The option that asks for it.
pub fn as_option(advice: Advice) -> String {
    match advice {
        Advice::Size(PaperSize { width, height: None }) => format!("--width {width}cm"),
        Advice::Size(PaperSize { width, height: Some(height) }) => {
            format!("--size {width}cmx{height}cm")
        }
        Advice::Pages => "a PDF with --size a4".to_owned(),
    }
}

/// A bare number is in points.
fn text_size(text: &str) -> Result<f64, ParseError> {
    if text.trim_end().ends_with(char::is_alphabetic) {
        parse_length(text)
    } else {
        parse_length(&format!("{text}pt"))
    }
}

fn dpi(text: &str) -> Result<u32, ParseError> {
    crate::cli::input::count(text, "the resolution", 10, 4800)
        .map(|dpi| u32::try_from(dpi).unwrap_or(u32::MAX))
}

impl PageOptions {
    pub const fn has_no_size(&self) -> bool {
        self.size.is_none()
            && self.width.is_none()
            && self.font_size.is_none()
            && self.dpi.is_none()
    }

    /// Where no size was asked for and the usual one is too small, `request` gets one that holds the figure.
    pub fn lay_out(
        &self,
        figure: &dyn Draw,
        request: &mut Request,
        format: Format,
    ) -> Result<Document, Failure> {
        let usual = Document::new(figure, request, format)?;
        let is_free = self.has_no_size() && matches!(request.extent, Extent::Paper { .. });
        let Some(shortfall) = usual.report.shortfall.as_ref().filter(|_| is_free) else {
            return Ok(usual);
        };
        request.extent = match shortfall.advice {
            Some(Advice::Size(size)) => size.into(),
            Some(Advice::Pages) if format == Format::Pdf => Extent::Page(PageSize::A4),
            // In pixels, a gallery is as large as its cells need.
            Some(Advice::Pages) => Extent::usual(Format::Png, 1.0),
            None => return Ok(usual),
        };
        Ok(Document::new(figure, request, format)?)
    }

    /// What is not given is as in `spec`.
    pub fn request(&self, format: Format, spec: &Spec) -> Result<Request, Failure> {
        let on_paper = self.width.map(|width| Extent::Paper { width, height: None });
        let is_for_paper = self.font_size.is_some() || self.dpi.is_some();
        let extent =
            self.size.or(on_paper).or(spec.for_print.page.map(Extent::Page)).unwrap_or_else(|| {
                Extent::usual(if is_for_paper { Format::Pdf } else { format }, spec.figure.aspect())
            });
        if matches!(extent, Extent::Pixels(_)) && self.font_size.is_some() {
            return Err(Failure::Input("--font-size needs a size on paper, such as --width 8cm; in pixels, text keeps its proportion".to_owned()));
        }

        Ok(Request {
            text_size: self.font_size.unwrap_or(Request::USUAL_TEXT_SIZE),
            dpi: self.dpi,
            transparent: self.transparent || spec.transparent,
            bare: self.bare || spec.for_print.bare,
            typeface: self.font.unwrap_or_default(),
            editable_text: self.editable_text,
            ..Request::new(extent, self.theme.unwrap_or(spec.theme))
        })
    }
}
