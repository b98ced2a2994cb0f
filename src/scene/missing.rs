//! The parts of a picture that can find no room. Their names are for messages only.

use serde::{Deserialize, Serialize};

use crate::text::Text;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Missing {
    /// It found no free place.
    Label(Text),
    /// It was placed past the edge of the scene.
    CutOff(Text),
    Title,
    Subtitle,
    Legend,
    Notes,
    Digits,
    SomeSteps,
    Steps,
    RowsAsLines,
    Matrix,
    LastLetters,
    Tapes,
    State,
    LastMove,
    States,
    SolutionCounts,
    ComplexPlane,
    Captions,
    SomeThumbnails,
    Subtractions,
    ReducedMatrices,
    Squares,
}

impl Missing {
    /// Whether it is worth a warning. A number that is rounded says so itself.
    pub fn is_a_loss(&self) -> bool {
        *self != Self::Digits
    }
}

impl std::fmt::Display for Missing {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Self::Label(text) | Self::CutOff(text) => {
                let whole = text.rounded(9).to_string();
                let start: String = whole.chars().take(40).collect();
                return write!(f, "“{start}{}”", if start == whole { "" } else { "…" });
            }
            Self::Title => "the title",
            Self::Subtitle => "the line under the title",
            Self::Legend => "the legend",
            Self::Notes => "the notes",
            Self::Digits => "the last digits of long numbers",
            Self::SomeSteps => "some of the steps",
            Self::Steps => "the steps",
            Self::RowsAsLines => "the rows and columns as lines",
            Self::Matrix => "the matrix",
            Self::LastLetters => "the letters of the last move",
            Self::Tapes => "the two tapes",
            Self::State => "the state",
            Self::LastMove => "what the last move did",
            Self::States => "the list of states",
            Self::SolutionCounts => "the plot of the number of solutions",
            Self::ComplexPlane => "the complex plane",
            Self::Captions => "the captions of the thumbnails",
            Self::SomeThumbnails => "some of the thumbnails",
            Self::Subtractions => "the subtractions",
            Self::ReducedMatrices => "the Euclid-reduced matrices",
            Self::Squares => "the squares",
        })
    }
}
