//! One figure on its way into a file, for the command line and the window alike.

use serde::{Deserialize, Serialize};

use super::{Advice, Error, Format, Page, Request, Shortfall, pdf};
use crate::{
    scene::{Draw, Scene, Theme, caption},
    text::Text,
};

pub struct Document {
    /// One for each page. Only a PDF has more than one.
    pub scenes: Vec<Scene>,
    pub page: Page,
    pub format: Format,
    pub report: Report,
}

/// What its author should know of a figure, and is not in it.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Report {
    pub shortfall: Option<Shortfall>,
    too_dense: Vec<Text>,
    /// What a bare figure leaves out.
    pub caption: Text,
}

impl Report {
    /// Without a search for a size that holds more.
    pub fn of(scene: &Scene, theme: Theme) -> Self {
        Self {
            shortfall: None,
            too_dense: scene.too_dense.clone(),
            caption: caption(&scene.left_out, theme),
        }
    }

    /// `advice` says how to ask for a size.
    pub fn warnings(&self, advice: impl FnOnce(Advice) -> String) -> Vec<String> {
        let too_dense = (!self.too_dense.is_empty())
            .then(|| format!("too dense to draw: {}", Text::join(&self.too_dense, ", ")));
        self.shortfall
            .as_ref()
            .map(|shortfall| shortfall.message(advice))
            .into_iter()
            .chain(too_dense)
            .collect()
    }
}

impl Document {
    pub fn new(figure: &dyn Draw, request: &Request, format: Format) -> Result<Self, Error> {
        let (scenes, page) = request.lay_out_pages(figure, format == Format::Pdf)?;
        let mut all = Scene::new(page.size);
        for scene in &scenes {
            all.take_reports_of(scene);
        }
        all.left_out.clone_from(&scenes[0].left_out);
        let report = Report {
            shortfall: Shortfall::of(&all, figure, request),
            ..Report::of(&all, page.theme)
        };
        Ok(Self { scenes, page, format, report })
    }

    /// The bytes of its file. A PNG carries `spec`, from which the view can be restored.
    pub fn encode(&self, spec: &str) -> Result<Vec<u8>, Error> {
        match &self.scenes[..] {
            [scene] => super::encode(scene, self.page, self.format, spec),
            pages => pdf::encode(pages.iter().cloned().map(Ok), self.page),
        }
    }
}
