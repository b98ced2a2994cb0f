use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use super::Error;

/// Lets one thread watch and stop a long search that runs on another.
#[derive(Debug, Default)]
pub struct Progress {
    done: AtomicU64,
    total: AtomicU64,
    cancelled: AtomicBool,
    report: Option<fn(u16)>,
}

impl Progress {
    /// For a search that nobody can look at: it reports its thousandths as it goes.
    #[cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "a thread can be looked at"))]
    pub(crate) fn reporting(report: fn(u16)) -> Self {
        Self { report: Some(report), ..Self::default() }
    }

    /// Asks the search to stop; it then returns [`Error::Cancelled`].
    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    /// How much of the work is done, in thousandths.
    pub fn per_mille(&self) -> u16 {
        let total = u128::from(self.total.load(Relaxed).max(1));
        let share = u128::from(self.done.load(Relaxed)) * 1000 / total;
        u16::try_from(share.min(1000)).unwrap_or(1000)
    }

    pub(crate) fn start(&self, total: u64) {
        self.done.store(0, Relaxed);
        self.total.store(total, Relaxed);
    }

    pub(crate) fn advance(&self, work: u64) -> Result<(), Error> {
        self.done.fetch_add(work, Relaxed);
        if let Some(report) = self.report {
            report(self.per_mille());
        }
        if self.cancelled.load(Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }
}
