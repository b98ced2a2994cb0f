//! Lengths, on paper or in pixels.

use super::{ParseError, error::quoted, read_count};
use crate::text::{Text, ToText, text};

/// The most pixels along a side of an image.
const MAX_PIXELS: u64 = 8192;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Measure {
    Pixels(u64),
    /// 72 to the inch.
    Points(f64),
}

impl ToText for Measure {
    fn to_text(&self) -> Text {
        match *self {
            Self::Pixels(pixels) => text!("{pixels} pixels", pixels),
            Self::Points(points) => {
                format!("{:.2} cm, or {points:.1} pt", points * 2.54 / 72.0).to_text()
            }
        }
    }
}

/// Reads `8 cm`, `85mm`, `3.4in` or `240pt`; a bare number, or one with `px`, counts pixels.
pub(crate) fn parse_measure(text: &str) -> Result<Measure, ParseError> {
    let text = text.trim();
    let number = text.trim_end_matches(|c: char| c.is_alphabetic() || c == '"' || c == '%');
    let points = match text[number.len()..].to_lowercase().as_str() {
        "" | "px" => {
            return read_count(number, "a side of an image, in px,", 1, MAX_PIXELS)
                .map(|pixels| Measure::Pixels(pixels.value));
        }
        "cm" => 72.0 / 2.54,
        "mm" => 72.0 / 25.4,
        "in" | "\"" => 72.0,
        "pt" | "bp" => 1.0,
        unit => {
            return Err(ParseError::new(format!(
                "{} is not a known unit; use cm, mm, in or pt",
                quoted(unit)
            )));
        }
    };
    // No length on paper has thousands, so a comma marks decimals.
    let value = number
        .trim()
        .replace(',', ".")
        .parse::<f64>()
        .ok()
        .filter(|value| value.is_finite() && *value > 0.0);
    let value = value.ok_or_else(|| {
        ParseError::new(format!("{} is not a length above 0, such as 8cm", quoted(text)))
    })?;
    Ok(Measure::Points(value * points))
}

/// Reads a length on paper, in points.
pub(crate) fn parse_length(text: &str) -> Result<f64, ParseError> {
    match parse_measure(text) {
        Ok(Measure::Points(points)) => Ok(points),
        Err(error) if text.trim_end().ends_with(char::is_alphabetic) => Err(error),
        _ => {
            Err(ParseError::new(format!("{} needs a unit: cm, mm, in or pt", quoted(text.trim()))))
        }
    }
}
