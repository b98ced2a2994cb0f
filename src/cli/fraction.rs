use serde_json::value::RawValue;

use super::{
    Outcome,
    input::{parsed, read, term_count},
    object::{Object, Report, exact},
    output::Format,
};
use crate::{
    math::{Convergent, Expansion, Image, Matrix, Neighbours, Progress, Slope, Transduction},
    notation::{
        Reading, machine, phrases, read_denominator, read_matrix, read_slope, real::Terms,
        sentences,
    },
    text::{Text, text},
};

/// Expand θ as a continued fraction, with its convergents and the corners of its sail
#[derive(clap::Args)]
#[command(after_help = "Examples:
  sailbasis fraction \"sqrt(2)\" --terms 6
  sailbasis fraction pi --max-denominator 100
  sailbasis fraction e --apply \"[2 0; 0 1]\"
  sailbasis fraction pi --terms 1000 --format json")]
pub struct Fraction {
    /// Any real number, such as 355/113, "(1+sqrt(13))/3", pi/4, "log2(3)" or "[1; (2)]"
    #[arg(allow_hyphen_values = true)]
    theta: String,
    /// How many terms, up to 1000 [default: 20; of a rational, all]
    #[arg(long, value_name = "K", value_parser = term_count, allow_hyphen_values = true)]
    terms: Option<usize>,
    /// Also give the terms of (aθ + c)/(dθ + b) for any invertible matrix [a c; d b]
    #[arg(long, value_name = "MATRIX", allow_hyphen_values = true)]
    apply: Option<String>,
    /// Also give the fractions nearest to θ, from below and above, with a denominator up to Q
    #[arg(long, value_name = "Q", allow_hyphen_values = true)]
    max_denominator: Option<String>,
    /// How the result is written
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Fraction {
    pub fn run(self) -> Outcome {
        let Reading { value: slope, shown, .. } = read(&self.theta, read_slope)?;
        let usual = if slope.lattice().is_some() { Expansion::MAX_TERMS } else { 20 };
        let count = self.terms.unwrap_or(usual);

        let matrix = self.apply.map(|matrix| parsed(&matrix, read_matrix)).transpose()?;

        let bound =
            self.max_denominator.map(|bound| parsed(&bound, read_denominator)).transpose()?;
        let progress = Progress::default();
        let (expansion, image, near) = super::output::with_progress(&progress, |_| {
            let expansion = Expansion::watched(&slope, count, &progress)?;
            let image = matrix
                .map(|matrix| Image::watched(matrix, &slope, count, &progress))
                .transpose()?;
            let near =
                bound.map(|bound| Neighbours::watched(&slope, &bound, &progress)).transpose()?;
            Ok::<_, crate::math::Error>((expansion, image, near))
        })?;
        let mut object = Object::default()
            .with_list("terms", expansion.terms().iter().map(exact))
            .with_list("convergents", expansion.convergents().iter().map(pair))
            .with_list("corners", expansion.corners().iter().map(|c| [&c.x, &c.y].map(exact)))
            .with("period", expansion.period().map(|period| [period.start, period.length]))
            .with("complete", expansion.is_complete())
            .with("settled_terms", slope.settled_terms());
        if let Some(image) = &image {
            object = object
                .with_list("image", image.terms().iter().map(exact))
                .with("states", image.machine().ok().map(Transduction::states));
            if image.terms().len() < count && !image.is_complete() {
                super::output::remark(
                    "no precision settles enough terms of θ for more terms of the image",
                );
            }
        }
        object = object.with("is_periodic", expansion.is_periodic());
        if let Some(image) = &image {
            object = object.with("image_complete", image.is_complete());
        }
        if let Some(near) = &near {
            object = object
                .with("closest", pair(near.closest()))
                .with("below", pair(near.below()))
                .with("above", pair(near.above()));
        }
        // What a decimal leaves open has a key of its own.
        if let Some(caveat) = sentences::caveat(&slope, &expansion)
            .filter(|_| slope.settled_terms().is_none() && self.format != Format::Table)
        {
            super::output::remark(&caveat.ungrouped());
        }
        object.print(self.format, || {
            let mut report = Report::new(self.format);
            report.line("read as", &shown);
            report.line(text!("θ"), Terms::from(&expansion).written(Expansion::MAX_TERMS));
            if let Some(caveat) = sentences::caveat(&slope, &expansion) {
                report.line("note", caveat);
            }
            if let Some(near) = &near {
                report_neighbours(&mut report, near);
            }
            if let Some((matrix, image)) = matrix.zip(image.as_ref()) {
                report_image(&mut report, matrix, image);
            }
            report_terms(&mut report, &slope, &expansion);
            report.finish()
        })
    }
}

fn pair(fraction: &Convergent) -> [Box<RawValue>; 2] {
    [&fraction.p, &fraction.q].map(exact)
}

fn report_neighbours(report: &mut Report, near: &Neighbours) {
    report.line(
        "closest",
        text!("{}, of all with a denominator up to {}", near.closest(), near.bound),
    );
    report.line("below", near.below());
    report.line("above", near.above());
}

fn report_image(report: &mut Report, matrix: Matrix, image: &Image) {
    let extent = if image.is_complete() {
        text!("all its terms")
    } else {
        text!("cut after {}", phrases::counted(image.terms().len() as u64, "term", "terms"))
    };
    report.line(
        "image",
        text!("{}: {extent}", machine::image(matrix, image, Expansion::MAX_TERMS), extent),
    );
    match image.machine() {
        Ok(work) => report.list("states", &work.states(), 3, ", "),
        Err(obstacle) => report.line("states", text!("none. {}", machine::absence(obstacle))),
    }
}

fn report_terms(report: &mut Report, slope: &Slope, expansion: &Expansion) {
    let settled = slope.settled_terms().unwrap_or(usize::MAX);
    if let Some(period) = expansion.period() {
        report.line("period", text!("length {}, from term {}", period.length, period.start));
    }
    if let Some(Ok(lattice)) = slope.lattice() {
        report.line("lattice", text!("{}, of index {}", phrases::span(lattice), lattice.index()));
    }
    for (k, (term, convergent)) in expansion.terms().iter().zip(expansion.convergents()).enumerate()
    {
        report.line(
            text!("term {} = {}{}", k, term, (k >= settled).then_some(" ?")),
            text!("{}, error {}", convergent, sentences::error(&expansion.error(k))),
        );
    }
    let corners: Vec<Text> =
        expansion.corners().iter().map(|c| text!("$({}, {})$", c.x, c.y)).collect();
    report.list("corners", &corners, 4, " ");
}
