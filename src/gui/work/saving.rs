//! Writing a file.

use serde::{Deserialize, Serialize};

use super::{Done, Job, List, Outcome, Work, as_json, in_words, pictures::caveat};
use crate::{
    export::{Format, Request},
    figures::AnyFigure,
    frontend,
    gui::platform::{Target, files},
    math::Progress,
    notation::{stream::RowSpan, table::TableFormat},
};

#[derive(Serialize, Deserialize)]
pub enum Content {
    Picture(Box<Job>),
    Series {
        #[serde(with = "as_json")]
        figures: Vec<AnyFigure>,
        request: Request,
        delay: f64,
    },
    Csv {
        list: List,
        span: RowSpan,
    },
}

#[derive(Serialize, Deserialize)]
pub struct Save {
    pub content: Content,
    pub target: Target,
}

impl Work for Save {
    type Output = Done;

    fn run(self, progress: &Progress) -> Outcome<Done> {
        let target = &self.target;
        match self.content {
            Content::Picture(job) => {
                let (bytes, report) = job.encode(Format::of(&target.path)?, progress)?;
                // A cancelled export writes nothing.
                progress.advance(0)?;
                let handover = files::write(target, |out| out.write_all(&bytes))?;
                Ok(Done { handover, caveat: caveat(&report.warnings(in_words)) })
            }
            Content::Series { figures, request, delay } => {
                let mut handover = None;
                let report = frontend::series::write(&figures, request, progress, |frames| {
                    files::write_series(frames, target, delay).map(|left| handover = left)
                })?;
                Ok(Done { handover, caveat: caveat(&report.warnings(in_words)) })
            }
            Content::Csv { list, span } => {
                let handover = list.with_listing(TableFormat::Csv, |listing| {
                    files::write(target, |out| listing.write(TableFormat::Csv, span, progress, out))
                })??;
                Ok(Done { handover, caveat: None })
            }
        }
    }
}
