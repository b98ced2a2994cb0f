use crate::{
    cli::{Failure, input::Basis},
    figures::{
        SailFigure,
        sail::{Extra, Framing, Layer, SailLook},
    },
};

/// The lattice that a basis spans, with its sail
#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    basis: Basis,
    #[command(flatten)]
    look: Look,
}

#[derive(clap::Args)]
pub struct Look {
    /// Which part is shown
    #[arg(long, value_enum, default_value_t)]
    framing: Framing,
    /// Layers to leave out
    #[arg(long, value_name = "LAYERS", value_enum, value_delimiter = ',')]
    hide: Vec<Layer>,
    /// Layers to add
    #[arg(long, value_name = "LAYERS", value_enum, value_delimiter = ',')]
    show: Vec<Extra>,
}

impl From<Look> for SailLook {
    fn from(Look { framing, hide, show }: Look) -> Self {
        Self {
            framing,
            hidden: hide.into_iter().collect(),
            extras: show.into_iter().collect(),
            ..Self::default()
        }
    }
}

impl Arguments {
    pub fn figure(self) -> Result<SailFigure, Failure> {
        Ok(SailFigure {
            lattice: self.basis.read()?.value.lattice(self.basis.columns)?,
            look: self.look.into(),
        })
    }
}
