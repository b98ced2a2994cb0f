use super::{
    Outcome,
    input::{norm_bound, parsed},
    output::{self, Format, ListOptions},
};
use crate::{
    cli::Failure,
    math::{
        GaussianSearch, Progress,
        gaussian::{
            Listed,
            family::{Family, MAX_MEMBERS, Member},
        },
    },
    notation::{
        family,
        lists::{self, Spelling},
        parse_gaussian,
        stream::RowSpan,
    },
};

const USUAL_MEMBERS: u64 = 10;

/// List the Gaussian solutions of ab + cd = Z with min(|a|, |b|) > max(|c|, |d|), up to a bound
#[derive(clap::Args)]
#[command(after_help = "Examples:
  sailbasis gaussian 2+3i --max-norm 25 --limit 8
  sailbasis gaussian 2+3i --max-norm 400 --family --limit 5
  sailbasis gaussian -1 --max-norm 100 --format csv")]
pub struct Gaussian {
    /// A Gaussian integer, such as 2+3i
    #[arg(allow_hyphen_values = true)]
    z: String,
    /// The bound on all four norms, up to 10^6. There may be more solutions past it
    #[arg(long, value_name = "B", value_parser = norm_bound, allow_hyphen_values = true)]
    max_norm: u64,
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
        of_the_paper: Option<Family>,
        search: &GaussianSearch,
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
        let found = match of_the_paper {
            None => output::with_progress(&progress, |_| search.survey(&progress))?.family,
            known => known,
        };
        let members: Vec<Member> = found
            .iter()
            .flat_map(Family::members)
            .take(usize::try_from(wanted).unwrap_or(0))
            .collect();
        output::stream(lists::members(&members, spelling), self.list.format, self.list.rows)?;
        match found {
            None => output::remark(family::NO_WITNESS),
            Some(_) if (members.len() as u64) < wanted => {
                output::remark("the next member is past the limit of about 4,900 digits");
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
        let z = parsed(&self.z, parse_gaussian)?;
        let search = GaussianSearch::new(z, self.max_norm)?;
        let listed = if self.classes { Listed::Classes } else { Listed::All };
        let spelling = if self.parts { Spelling::Parts } else { Spelling::Whole };
        if self.list.format == Format::Csv && !self.parts {
            output::hint(
                "a spreadsheet takes a cell such as -i for a formula: add --parts for one",
            );
        }
        if self.family {
            return self.list_family(Family::of_the_paper(z), &search, spelling);
        }
        output::stream(
            lists::gaussian(&search, listed, spelling),
            self.list.format,
            self.list.rows,
        )?;
        if self.list.format == Format::Table {
            output::remark(&format!(
                "a bounded search: there may be more solutions with a norm past {}",
                self.max_norm
            ));
        }
        Ok(())
    }
}
