use crate::{
    cli::{
        Failure,
        input::{Only, parsed},
    },
    figures::ShapesFigure,
    notation::read_index,
};

/// The lattices of index N as points of the modular domain
#[derive(clap::Args)]
pub struct Arguments {
    #[arg(allow_hyphen_values = true)]
    n: String,
    /// Draw one kind
    #[arg(long, value_enum)]
    only: Option<Only>,
}

impl Arguments {
    pub fn figure(self) -> Result<ShapesFigure, Failure> {
        Ok(ShapesFigure {
            n: parsed(&self.n, read_index)?,
            filter: Only::filter(self.only),
            ..ShapesFigure::default()
        })
    }
}
