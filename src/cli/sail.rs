use super::{
    Outcome,
    input::Basis,
    object::{Object, Report, array, pairs},
    output::Format,
};
use crate::{
    math::{Kind, Lattice},
    notation::{sentences, text},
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
        let lattice = self.basis.lattice()?;
        let (sail, kind) = (lattice.sail(), lattice.kind());
        let vectors = if self.basis.columns { "columns" } else { "rows" };
        let (reduced, normalized) = match kind {
            Kind::Good(reduced) => (Some(reduced), None),
            Kind::Bad(basis) => (None, Some(basis)),
        };
        let orbit = reduced.map(|reduced| {
            array(reduced.orbit().iter().map(|member| pairs(member.matrix().entries())))
        });
        let form = lattice.form();
        let object = Object::default()
            .with("index", lattice.index())
            .with("hermite", array(<[u64; 3]>::from(lattice)))
            .with_word("kind", if kind.is_good() { "good" } else { "bad" })
            .with("corners", pairs(sail.corners().map(Into::<[i64; 2]>::into)))
            .with("point_count", sail.point_count())
            .with_optional("matrix", reduced.map(|reduced| pairs(reduced.matrix().entries())))
            .with_optional(
                "diagonal_point",
                normalized.map(|basis| array(<[i64; 2]>::from(basis.diagonal_point()))),
            )
            .with_optional(
                "normalized_sailbasis",
                normalized.map(|_| pairs(kind.vectors().map(Into::<[i64; 2]>::into))),
            )
            .with_optional("orbit", orbit)
            .with(
                "hirzebruch_jung",
                pairs(sail.hirzebruch_jung().iter().map(|run| [run.term, run.count])),
            )
            .with("quotient", array([lattice.quotient().small, lattice.quotient().large]))
            .with_word("vectors", vectors)
            .with(
                "diagonal_form",
                array([lattice.diagonal_form().e(), lattice.diagonal_form().t()]),
            )
            .with("short_basis", pairs(lattice.shortest_basis().map(Into::<[i64; 2]>::into)))
            .with("form", array([form.a, form.b, form.c]))
            .with_word("shape", form.shape().name())
            .with("singularity", array([lattice.singularity().r, lattice.singularity().q]))
            .with("dual", pairs(lattice.dual_fraction().iter().map(|run| [run.term, run.count])));
        object.print(self.format, || report(lattice, vectors, self.format))
    }
}

fn report(lattice: Lattice, vectors: &str, format: Format) -> String {
    let (sail, kind) = (lattice.sail(), lattice.kind());
    let mut report = Report::new(format);
    report.line(
        "lattice",
        &format!("{}; the vectors of a matrix are its {vectors}", text::span(lattice)),
    );
    report.line("index", &text::number(lattice.index()));
    report.line("verdict", &sentences::verdict(kind));
    let [u, v] = kind.vectors().map(text::point);
    report.line(
        if kind.is_good() { "central sailbasis" } else { "normalized sailbasis" },
        &format!("u = {u}, v = {v}"),
    );
    if let Kind::Good(reduced) = kind {
        report.matrices("matrix", "{}", &[reduced.matrix()]);
        report.line(
            "",
            &format!(
                "{} = {}",
                text::products(reduced.solution(), '−'),
                text::number(lattice.index())
            ),
        );
        report.line("", &text::inequality(reduced.solution()));
        let orbit: Vec<_> = reduced.orbit().iter().map(|member| member.matrix()).collect();
        report.matrices("orbit", &vec!["{}"; orbit.len()].join(", "), &orbit);
    }
    report.line("sail", &sentences::sail_size(&sail));
    for points in sentences::sail_points(&sail).chunks(6) {
        report.line("", &points.join(" "));
    }
    report.line(
        "Hirzebruch–Jung",
        &format!("{}, from the x axis", sentences::hirzebruch_jung(lattice, &sail)),
    );
    report.line("dual", &sentences::dual(lattice));
    report.line("singularity", &sentences::singularity(lattice));
    report.line("quotient", &sentences::quotient(lattice));
    report.line("shortest basis", &sentences::shortest_basis(lattice));
    report.line("shape", &sentences::shape(lattice));
    report.finish()
}
