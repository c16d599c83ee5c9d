//! Multiplication with x86-64's `mulx`, `adcx` and `adox`.
//!
//! A row adds the low and the high halves of its products to the running sum. These instructions keep
//! the two carry chains in separate flags, side by side, which compilers do not do.

mod rows;

#[cfg(feature = "std")]
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// The fewest limb products that repay the test for the instructions.
pub(crate) const WORTHWHILE: usize = 16;

/// Proof that the processor has the instructions. Unlike `#[target_feature]`, it lets the kernels be
/// inlined where the lengths are constants.
#[derive(Clone, Copy)]
pub(crate) struct Adx(());

/// `std` caches its answers too, but reading two of them takes longer than a row.
#[cfg(feature = "std")]
static FOUND: AtomicBool = AtomicBool::new(false);

impl Adx {
    /// Without `std`, the build must promise the features.
    #[inline(always)]
    pub(crate) fn detect() -> Option<Self> {
        Self::known().or_else(Self::ask)
    }

    /// As `detect`, once that has been called. It makes no call, so its caller saves no registers.
    #[inline(always)]
    pub(crate) fn known() -> Option<Self> {
        let found = cfg!(all(target_feature = "bmi2", target_feature = "adx"));
        #[cfg(feature = "std")]
        let found = found || FOUND.load(Relaxed);
        found.then_some(Self(()))
    }

    #[cold]
    #[inline]
    fn ask() -> Option<Self> {
        #[cfg(feature = "std")]
        if std::is_x86_feature_detected!("bmi2") && std::is_x86_feature_detected!("adx") {
            FOUND.store(true, Relaxed);
        }
        Self::known()
    }
}
