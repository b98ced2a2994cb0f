use crate::{
    cli::{Failure, render::Basis},
    figures::{
        SailFigure,
        sail::{Framing, Layer, SailLook},
    },
};

/// The lattice that a basis spans, with its sail
#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    basis: Basis,
    /// Which part is shown
    #[arg(long, value_enum, default_value_t)]
    framing: Framing,
    /// Layers to leave out
    #[arg(long, value_name = "LAYERS", value_enum, value_delimiter = ',')]
    hide: Vec<Layer>,
    /// Layers to add
    #[arg(long, value_name = "LAYERS", value_enum, value_delimiter = ',')]
    show: Vec<crate::figures::sail::Extra>,
}

impl Arguments {
    pub fn figure(self) -> Result<SailFigure, Failure> {
        let look = SailLook {
            framing: self.framing,
            hidden: self.hide.into_iter().collect(),
            extras: self.show.into_iter().collect(),
            camera: None,
        };
        Ok(SailFigure { lattice: self.basis.lattice()?, look })
    }
}
