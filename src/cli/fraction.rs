use super::{
    Outcome,
    input::{parsed, term_count},
    object::{Object, Report, array, pairs},
    output::Format,
};
use crate::{
    math::{Expansion, Slope},
    notation::{parse_slope, sentences, text},
};

/// Expand θ as a continued fraction, with its convergents and the corners of its sail
#[derive(clap::Args)]
#[command(after_help = "Examples:
  sailbasis fraction 'sqrt(2)' --terms 6
  sailbasis fraction pi --terms 1000 --format json")]
pub struct Fraction {
    /// Any real number, such as 355/113, '(1+sqrt(13))/3', pi/4, 'log2(3)' or '[1; (2)]'
    #[arg(allow_hyphen_values = true)]
    theta: String,
    /// How many terms, up to 1000 [default: 20; of a rational, all]
    #[arg(long, value_name = "K", value_parser = term_count, allow_hyphen_values = true)]
    terms: Option<usize>,
    /// How the result is written
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Fraction {
    pub fn run(self) -> Outcome {
        let slope = parsed(&self.theta, parse_slope)?;
        let usual = if slope.lattice().is_some() { Expansion::MAX_TERMS } else { 20 };
        let expansion = Expansion::new(&slope, self.terms.unwrap_or(usual))?;
        let period = expansion.period().map(|period| array([period.start, period.length]));
        let object = Object::default()
            .with("terms", array(expansion.terms()))
            .with("convergents", pairs(expansion.convergents().iter().map(|c| [&c.p, &c.q])))
            .with(
                "corners",
                pairs(expansion.corners().into_iter().map(|corner| [corner.x, corner.y])),
            )
            .with_optional("period", period)
            .with("complete", expansion.is_complete())
            .with_optional("settled_terms", slope.settled_terms().map(|count| count.to_string()));
        if let Some(doubt) = sentences::doubt(&slope, &expansion)
            .filter(|_| expansion.is_unsettled() && self.format != Format::Table)
        {
            super::output::remark(&doubt);
        }
        object.print(self.format, || report(&slope, &expansion, self.format))
    }
}

fn report(slope: &Slope, expansion: &Expansion, format: Format) -> String {
    let mut report = Report::new(format);
    report.line("θ", &sentences::continued_fraction(expansion, Expansion::MAX_TERMS));
    if let Some(doubt) = sentences::doubt(slope, expansion) {
        report.line("note", &doubt);
    }
    let settled = slope.settled_terms().unwrap_or(usize::MAX);
    if let Some(period) = expansion.period() {
        report.line("period", &format!("length {}, from term {}", period.length, period.start));
    }
    if let Some(Ok(lattice)) = slope.lattice() {
        report.line(
            "lattice",
            &format!("{}, of index {}", text::span(lattice), text::number(lattice.index())),
        );
    }
    for (k, (term, convergent)) in expansion.terms().iter().zip(expansion.convergents()).enumerate()
    {
        let (fraction, error) =
            (sentences::fraction(convergent), sentences::scientific(&expansion.error(k)));
        report.line(
            &format!("term {k} = {}{}", text::number(term), if k < settled { "" } else { " ?" }),
            &format!("{fraction}, error {error}"),
        );
    }
    let corners = expansion.corners();
    let corners: Vec<String> = corners
        .iter()
        .map(|c| format!("({}, {})", text::number(&c.x), text::number(&c.y)))
        .collect();
    for (k, corners) in corners.chunks(4).enumerate() {
        report.line(if k == 0 { "corners" } else { "" }, &corners.join(" "));
    }
    report.finish()
}
