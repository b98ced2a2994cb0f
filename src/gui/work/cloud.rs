//! The dots of a star or of Shapes, for one view of them.

use std::{cell::RefCell, sync::Arc};

use serde::{Deserialize, Serialize};

use super::{Outcome, Work};
use crate::{
    figures::cloud::{Binned, Cloud, CloudKind},
    math::{Index, Progress, Sublattices},
    scene::Viewport,
};

#[derive(Serialize, Deserialize)]
pub struct BinCloud {
    pub n: Index,
    pub cloud_kind: CloudKind,
    pub size: u64,
    pub view: Viewport,

    /// That very cloud, if it is at hand. Its points never travel.
    #[serde(skip)]
    pub cloud: Option<Arc<Cloud>>,
}

struct Kept {
    n: Index,
    size: u64,
    cloud: Arc<Cloud>,
}

thread_local! {
    /// A worker keeps its last cloud for the next view of it. On a thread this ends with the work.
    static KEPT: RefCell<Option<Kept>> = const { RefCell::new(None) };
}

impl Work for BinCloud {
    type Output = Binned;

    fn run(self, progress: &Progress) -> Outcome<Binned> {
        let Self { n, cloud_kind, size, view, cloud } = self;
        let kept = KEPT
            .take()
            .filter(|kept| (kept.n, kept.size, kept.cloud.cloud_kind) == (n, size, cloud_kind));
        let cloud = match cloud.filter(|cloud| cloud.has_points()).or(kept.map(|kept| kept.cloud)) {
            Some(cloud) => cloud,
            None => Cloud::compute(&Sublattices::new(n), cloud_kind, size, progress)?.into(),
        };
        KEPT.set(Some(Kept { n, size, cloud: Arc::clone(&cloud) }));
        Ok(Binned::new(cloud, &view))
    }
}
