use crate::{
    cli::{
        Failure,
        input::{Basis, range},
    },
    figures::{
        SailFigure,
        framing::Framing,
        range::AxisRange,
        sail::{Extra, Layer, SailLook},
    },
    math::Vector,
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
    /// The frame: 8 is 0 to 8 on both axes, and 20x6 is 0 to 20 by 0 to 6
    #[arg(id = "frame", long = "range", value_name = "X | XxY", value_parser = range, allow_hyphen_values = true, conflicts_with = "framing")]
    range: Option<AxisRange>,
    /// Layers to leave out
    #[arg(long, value_name = "LAYERS", value_enum, value_delimiter = ',')]
    hide: Vec<Layer>,
    /// Layers to add
    #[arg(long, value_name = "LAYERS", value_enum, value_delimiter = ',')]
    show: Vec<Extra>,
}

impl Look {
    /// `given` are the vectors that were typed, if any were.
    pub fn with(self, given: Vec<Vector>) -> Result<SailLook, Failure> {
        let shows_given = self.show.contains(&Extra::Given);
        if shows_given && given.is_empty() {
            return Err(Failure::Input(
                "--show given needs one lattice that is given by vectors, such as \"[5 2; 1 3]\""
                    .to_owned(),
            ));
        }
        Ok(SailLook {
            framing: self.framing,
            range: self.range,
            hidden: self.hide.into_iter().collect(),
            extras: self.show.into_iter().collect(),
            given: if shows_given { given } else { Vec::new() },
            ..SailLook::default()
        })
    }
}

impl Arguments {
    pub fn figure(self) -> Result<SailFigure, Failure> {
        let given = self.basis.read()?.value;
        let columns = self.basis.columns;
        Ok(SailFigure::new(given.lattice(columns)?, self.look.with(given.vectors(columns))?))
    }
}
