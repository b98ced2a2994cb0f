use super::{
    Outcome,
    input::Basis,
    object::{Object, Report},
    output::Format,
};
use crate::{
    math::{Kind, Lattice, NormalizedBasis, ReducedMatrix, TermRun},
    notation::{phrases, sentences},
    text::{Text, text},
};

/// Describe the lattice that a basis spans: its sail, and its matrix or diagonal point
#[derive(clap::Args)]
#[command(after_help = "Examples:
  sailbasis sail \"[5 2; 1 3]\"
  sailbasis sail \"{{5, 2}, {1, 3}}\" --columns --format json")]
pub struct Sail {
    #[command(flatten)]
    basis: Basis,
    /// How the result is written
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Sail {
    pub fn run(self) -> Outcome {
        let reading = self.basis.read()?;
        let lattice = reading.value.lattice(self.basis.columns)?;
        let sail = lattice.sail();
        let kind = lattice.kind();
        let vectors = if self.basis.columns { "columns" } else { "rows" };
        let (reduced, normalized) = match kind {
            Kind::Good(reduced) => (Some(reduced), None),
            Kind::Bad(basis) => (None, Some(basis)),
        };
        let form = lattice.form();
        let diagonal = lattice.diagonal_form();
        let pair = |run: TermRun| [run.term, run.count];
        let object = Object::default()
            .with("index", lattice.index())
            .with("hermite", lattice)
            .with("kind", if kind.is_good() { "good" } else { "bad" })
            .with_list("corners", sail.corners())
            .with("point_count", sail.point_count())
            .with("matrix", reduced)
            .with("diagonal_point", normalized.map(NormalizedBasis::diagonal_point))
            .with("normalized_sailbasis", normalized.map(|_| kind.vectors()))
            .with("orbit", reduced.map(ReducedMatrix::orbit))
            .with_list("hirzebruch_jung", sail.hirzebruch_jung().into_iter().map(pair))
            .with("quotient", [lattice.quotient().small, lattice.quotient().large])
            .with("vectors", vectors)
            .with("diagonal_form", [diagonal.e(), diagonal.t()])
            .with("short_basis", lattice.shortest_basis())
            .with("form", [form.a, form.b, form.c])
            .with("shape", form.shape().name())
            .with("singularity", [lattice.singularity().r, lattice.singularity().q])
            .with_list("dual", lattice.dual_fraction().into_iter().map(pair));
        object.print(self.format, || report(lattice, &reading.shown, self.format))
    }
}

fn report(lattice: Lattice, read_as: &Text, format: Format) -> String {
    let sail = lattice.sail();
    let kind = lattice.kind();
    let mut report = Report::new(format);
    report.line("read as", read_as);
    report.line("lattice", phrases::span(lattice));
    report.line("index", Text::number(lattice.index()));
    report.line("verdict", sentences::verdict(kind));
    let [u, v] = kind.vectors();
    report.line(
        if kind.is_good() { "central sailbasis" } else { "normalized sailbasis" },
        text!("$u = {u}$, $v = {v}$", u, v),
    );
    if let Kind::Good(reduced) = kind {
        report.line("matrix", reduced);
        report.line(
            "",
            text!(
                "{} = {}",
                phrases::products(reduced.solution(), '−'),
                Text::number(lattice.index())
            ),
        );
        report.line("", phrases::inequality(reduced.solution()));
        report.list("orbit", &reduced.orbit(), 4, ", ");
    }
    report.line("sail", sentences::sail_size(&sail));
    report.list("", &sentences::sail_points(&sail), 6, " ");
    report.line(
        "Hirzebruch–Jung",
        text!("{}, from the $x$ axis", sentences::hirzebruch_jung(lattice, &sail)),
    );
    report.line("dual", sentences::dual(lattice));
    report.line("singularity", sentences::singularity(lattice));
    report.line("quotient", sentences::quotient(lattice));
    report.line("shortest basis", sentences::shortest_basis(lattice));
    report.line("shape", sentences::shape(lattice));
    report.finish()
}
