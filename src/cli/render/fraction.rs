use crate::{
    cli::{
        Failure,
        input::{self, term_count},
    },
    figures::{AnyFigure, FractionFigure, MachineFigure, fraction::Pose},
    notation::{read_denominator, read_matrix, read_slope},
};

/// The sail of a slope θ
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    theta: String,
    /// How many terms
    #[arg(long, value_name = "K", value_parser = term_count, default_value = "12")]
    terms: usize,
    /// Keep ℤ² upright, instead of turning the ray onto the x axis
    #[arg(long, conflicts_with = "log")]
    unturned: bool,
    /// Use log(1 + x) axes
    #[arg(long)]
    log: bool,
    /// Draw Raney's machine, as it applies the matrix [a c; d b] to θ
    #[arg(long, value_name = "MATRIX", allow_hyphen_values = true, conflicts_with_all = ["log", "unturned", "two_sails"])]
    apply: Option<String>,
    /// The machine after K moves [default: all]
    #[arg(long, value_name = "K", value_parser = input::row_count, requires = "apply")]
    after: Option<u64>,
    /// Klein's two sails, with the terms on their edges
    #[arg(long, conflicts_with_all = ["log", "unturned"])]
    two_sails: bool,
    /// Mark on the two sails the fractions nearest to θ with a denominator up to Q
    #[arg(long, value_name = "Q", allow_hyphen_values = true, conflicts_with_all = ["log", "unturned", "apply"])]
    max_denominator: Option<String>,
}

impl Arguments {
    pub fn figure(self) -> Result<AnyFigure, Failure> {
        if let Some(matrix) = &self.apply {
            let step = self.after.and_then(|moves| moves.try_into().ok()).unwrap_or(usize::MAX);
            return Ok(AnyFigure::Machine(MachineFigure {
                theta: input::checked_text(&self.theta, read_slope)?,
                matrix: input::parsed(matrix, read_matrix)?,
                terms: self.terms,
                step,
                ..MachineFigure::default()
            }));
        }
        let pose = if self.two_sails || self.max_denominator.is_some() {
            Pose::TwoSails
        } else if self.unturned {
            Pose::Unturned
        } else if self.log {
            Pose::Log
        } else {
            Pose::Turned
        };
        Ok(AnyFigure::Fraction(FractionFigure {
            theta: input::checked_text(&self.theta, read_slope)?,
            terms: self.terms,
            pose,
            max_denominator: self
                .max_denominator
                .map(|bound| input::checked_text(&bound, read_denominator))
                .transpose()?,
            ..FractionFigure::default()
        }))
    }
}
