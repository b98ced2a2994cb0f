use crate::{
    cli::{Failure, input::parsed},
    figures::{ProofFigure, proof::ProofStep},
    math::Sublattices,
    notation::{ParseError, read_index},
};

/// One of the eight steps of the proof
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    n: String,
    /// The step, from 1 to 8
    #[arg(long, value_name = "K", value_parser = step, allow_hyphen_values = true, default_value = "1")]
    step: ProofStep,
    /// The page of that step, as the window numbers them [default: the one with its main picture]
    #[arg(long, value_name = "K", value_parser = page, allow_hyphen_values = true)]
    page: Option<u8>,
    /// The lattice of index N to show it on [default: a good one]
    #[arg(long, value_name = "BASIS", allow_hyphen_values = true)]
    lattice: Option<String>,
}

fn step(text: &str) -> Result<ProofStep, ParseError> {
    let number = crate::cli::input::count(text, "the step", 1, ProofStep::Sum.number())?;
    Ok(ProofStep::numbered(number).expect("the steps are numbered from 1"))
}

fn page(text: &str) -> Result<u8, ParseError> {
    Ok(u8::try_from(crate::cli::input::count(text, "the page", 1, u64::MAX)?).unwrap_or(u8::MAX))
}

impl Arguments {
    pub fn figure(self) -> Result<ProofFigure, Failure> {
        let n = parsed(&self.n, read_index)?;
        let lattice = match &self.lattice {
            Some(basis) => crate::cli::input::lattice(basis, false)?,
            None => self.step.example(&Sublattices::new(n)),
        };
        if lattice.index() != n {
            return Err(Failure::Input(format!(
                "--lattice has the index {}, but N is {n}",
                lattice.index()
            )));
        }
        let page = self.page.unwrap_or(self.step.main_page().number());
        Ok(ProofFigure { page, ..ProofFigure::new(self.step, lattice) })
    }
}
