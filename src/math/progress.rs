use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use super::Error;

/// Lets one thread watch and stop a long search that runs on another.
#[derive(Debug, Default)]
pub struct Progress {
    done: AtomicU64,
    total: AtomicU64,
    cancelled: AtomicBool,
}

impl Progress {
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
        if self.cancelled.load(Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
    }
}
