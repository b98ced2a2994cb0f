use super::{
    Outcome,
    input::{ListArgument, ListOptions, list_argument, norm_bound},
    object::{Object, Report},
    output::{self, Format},
};
use crate::{
    cli::Failure,
    math::{
        self, GaussianSearch, Progress,
        gaussian::{
            Listed,
            family::{Family, MAX_MEMBERS, Member},
            verdict::Verdict,
        },
    },
    notation::{
        family,
        lists::{self, Spelling},
        phrases, read_gaussian,
        stream::RowSpan,
    },
    text::Text,
};

const USUAL_MEMBERS: u64 = 10;

/// List the Gaussian solutions of ab + cd = Z with min(|a|, |b|) > max(|c|, |d|), up to a bound
#[derive(clap::Args)]
#[command(after_help = "Examples:
  sailbasis gaussian 2+3i --max-norm 25 --limit 8
  sailbasis gaussian 2+3i --max-norm 400 --family --limit 5
  sailbasis gaussian 7+4i --verdict
  sailbasis gaussian -1 --max-norm 100 --format csv")]
#[allow(clippy::struct_excessive_bools, reason = "each is a flag")]
pub struct Gaussian {
    /// A Gaussian integer, such as 2+3i
    #[arg(allow_hyphen_values = true)]
    z: String,
    /// The bound on all four norms, up to 10^6
    #[arg(long, value_name = "B", value_parser = norm_bound, allow_hyphen_values = true, required_unless_present_any = ["verdict", "family"])]
    max_norm: Option<u64>,
    /// Say whether there are finitely many solutions, with their number or a witness. It needs no bound
    #[arg(long, conflicts_with_all = ["family", "classes", "parts", "skip", "limit"])]
    verdict: bool,
    /// List the members of a proven infinite family by rising norm: 10, unless --limit says otherwise
    #[arg(long, conflicts_with = "classes")]
    family: bool,
    /// One row for each class under units and swaps
    #[arg(long)]
    classes: bool,
    /// Write real and imaginary parts, which a spreadsheet cannot take for formulas
    #[arg(long)]
    parts: bool,
    #[command(flatten)]
    list: ListOptions,
}

impl Gaussian {
    fn list_family(
        &self,
        z: math::Gaussian,
        read_as: Option<&Text>,
        spelling: Spelling,
    ) -> Outcome {
        let RowSpan { skip, limit } = self.list.rows.into();
        let wanted = skip.saturating_add(limit.unwrap_or(USUAL_MEMBERS));
        if wanted > MAX_MEMBERS {
            return Err(Failure::Input(format!(
                "that is past the limit of {MAX_MEMBERS} members of a family"
            )));
        }
        let progress = Progress::default();
        let search = self.max_norm.map(|bound| GaussianSearch::new(z, bound)).transpose()?;
        let verdict = Verdict::of(z)?;
        // A witness within the bound is likely to give shorter members than the formula's.
        let found = match (&verdict, search) {
            (Verdict::Finite { .. }, _) => None,
            (Verdict::Infinite { family: Family::Witnessed { .. }, .. }, Some(search)) => {
                output::with_progress(&progress, |_| search.survey(&progress))?.family
            }
            (Verdict::Infinite { family, .. }, _) => Some(family.clone()),
        };
        let members: Vec<Member> = found
            .iter()
            .flat_map(Family::members)
            .take(usize::try_from(wanted).unwrap_or(0))
            .collect();
        output::stream(
            read_as,
            lists::members(&members, spelling),
            self.list.format,
            self.list.rows,
        )?;
        match found {
            None => output::remark(&format!(
                "there is no infinite family. {}. {}",
                family::answer(&verdict),
                family::why(&verdict)
            )),
            Some(_) if (members.len() as u64) < wanted => {
                output::remark("the next member is past the limit of 16,384 bits (4,932 digits)");
            }
            Some(found) if self.list.format == Format::Table => {
                output::remark(&format!(
                    "infinite, proven. {}",
                    family::reason(&found).ungrouped()
                ));
            }
            Some(_) => {}
        }
        Ok(())
    }

    pub fn run(self) -> Outcome {
        let ListArgument { value: z, read_as } =
            list_argument(&self.z, read_gaussian, phrases::plain_gaussian)?;
        if self.verdict {
            return print_verdict(read_as.as_ref(), &Verdict::of(z)?, self.list.format);
        }
        let listed = if self.classes { Listed::Classes } else { Listed::All };
        let spelling = if self.parts { Spelling::Parts } else { Spelling::Whole };
        if self.list.format == Format::Csv && !self.parts {
            output::hint(
                "a spreadsheet takes a cell such as -i for a formula: add --parts for one",
            );
        }
        let Some(bound) = self.max_norm.filter(|_| !self.family) else {
            return self.list_family(z, read_as.as_ref(), spelling);
        };
        let search = GaussianSearch::new(z, bound)?;
        output::stream(
            read_as.as_ref(),
            lists::gaussian(&search, listed, spelling),
            self.list.format,
            self.list.rows,
        )?;
        if self.list.format == Format::Table {
            output::remark(&match Verdict::of(z)? {
                Verdict::Finite { count } => format!("with no bound, there are {count} solutions"),
                Verdict::Infinite { .. } => format!(
                    "a bounded search: infinitely many more solutions have a norm past {bound}"
                ),
            });
        }
        Ok(())
    }
}

fn print_verdict(read_as: Option<&Text>, verdict: &Verdict, format: Format) -> Outcome {
    let (count, witness) = match verdict {
        Verdict::Finite { count } => (Some(count), None),
        Verdict::Infinite { witness, .. } => {
            (None, witness.map(|witness| witness.solution.factors()))
        }
    };
    let cells = witness.as_ref().map(|witness| witness.each_ref().map(phrases::plain_gaussian));
    let object = Object::default()
        .with("finite", count.is_some())
        .with("count", count)
        .with("witness", cells);
    object.print(format, || {
        let mut report = Report::new(format);
        if let Some(read_as) = read_as {
            report.line("read as", read_as);
        }
        report.line("verdict", family::answer(verdict));
        report.line("why", family::why(verdict));
        if let Some(witness) = &witness {
            report.line("witness", family::products(witness));
        }
        report.finish()
    })
}
