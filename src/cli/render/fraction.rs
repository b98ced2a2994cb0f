use crate::{
    cli::{Failure, input, render::term_count},
    figures::{FractionFigure, fraction::Pose},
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
    /// Klein's two sails, with the terms on their edges
    #[arg(long, conflicts_with_all = ["log", "unturned"])]
    two_sails: bool,
}

impl Arguments {
    pub fn figure(self) -> Result<FractionFigure, Failure> {
        let pose = if self.two_sails {
            Pose::TwoSails
        } else if self.unturned {
            Pose::Unturned
        } else if self.log {
            Pose::Log
        } else {
            Pose::Turned
        };
        Ok(FractionFigure {
            theta: input::text(&self.theta)?,
            terms: self.terms,
            pose,
            ..FractionFigure::default()
        })
    }
}
