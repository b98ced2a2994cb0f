use super::{
    Outcome,
    input::{Order, parsed},
    object::{Object, Report},
    output::{self, Format},
};
use crate::{
    math::{Progress, Reach, Reduction},
    notation::{phrases, read_matrix, sentences},
    text::text,
};

/// Run Euclid's algorithm on a non-negative matrix
#[derive(clap::Args)]
#[command(after_help = "Examples:
  sailbasis reduce \"[2 1; 2 2]\" --strategy columns-first
  sailbasis reduce \"[6 3; 10 6]\" --all --format json")]
pub struct Reduce {
    /// A 2×2 matrix as one quoted argument, with entries and determinant ≥ 0
    #[arg(allow_hyphen_values = true)]
    matrix: String,
    /// The order of the steps; the result depends on it
    #[arg(long, value_name = "S", value_enum, default_value_t)]
    strategy: Order,
    /// Also list every reduced matrix that some order of steps reaches
    #[arg(long)]
    all: bool,
    /// How the result is written
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Reduce {
    pub fn run(self) -> Outcome {
        let input = parsed(&self.matrix, read_matrix)?;
        let reduction = Reduction::new(input)?.finished(self.strategy.into());
        let progress = Progress::default();
        let reach = self
            .all
            .then(|| output::with_progress(&progress, |_| Reach::search(input, &progress)))
            .transpose()?;

        let steps = reduction.runs().iter().zip(reduction.matrices()).map(|(run, matrix)| {
            Object::default()
                .with("step", run.step.to_string())
                .with("count", run.count)
                .with("matrix", matrix)
        });
        let mut object = Object::default()
            .with("input", input)
            .with("reduced", reduction.current())
            .with("left", reduction.left())
            .with("right", reduction.right())
            .with_list("steps", steps);
        if let Some(reach) = &reach {
            object =
                object.with("reachable", reach.matrices()).with("complete", reach.is_complete());
        }
        object.print(self.format, || report(&reduction, reach.as_ref(), self.format))
    }
}

fn report(reduction: &Reduction, reach: Option<&Reach>, format: Format) -> String {
    let mut report = Report::new(format);
    report.line("start", text!("$M = {}$", reduction.input()));
    for (run, matrix) in reduction.runs().iter().zip(reduction.matrices()) {
        report.line(phrases::steps(run.step, run.count), matrix);
    }
    report.line("", sentences::stage(reduction.current()));
    report.line(
        text!("$L$·reduced·$R$"),
        text!("$M = {} · {} · {}$", reduction.left(), reduction.current(), reduction.right()),
    );
    if let Some(reach) = reach {
        report.line("in reach", sentences::reach(reach));
        report.list("", reach.matrices(), 1, "");
    }
    report.finish()
}
