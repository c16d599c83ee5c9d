//! Multiplication with x86-64's `mulx`, `adcx` and `adox`.
//!
//! A row adds the low and the high halves of its products to the running sum. These instructions keep
//! the two carry chains in separate flags, side by side, which compilers do not do. One operand goes
//! in strips of up to eight limbs, so that the running sum stays in registers.

mod products;
mod rows;

/// The fewest limb products that repay the test for the instructions.
pub(crate) const WORTHWHILE: usize = 16;

/// Proof that the processor has the instructions. Unlike `#[target_feature]`, it lets the kernels be
/// inlined where the lengths are constants.
#[derive(Clone, Copy)]
pub(crate) struct Adx(());

impl Adx {
    /// Without `std`, the build must promise the features.
    #[inline(always)]
    pub(crate) fn detect() -> Option<Self> {
        let found = cfg!(all(target_feature = "bmi2", target_feature = "adx"));
        #[cfg(feature = "std")]
        let found = found || found_at_run_time();
        found.then_some(Self(()))
    }
}

/// `std` caches its answers too, but reading two of them takes longer than a row.
#[cfg(feature = "std")]
#[inline(always)]
fn found_at_run_time() -> bool {
    use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

    static FOUND: AtomicBool = AtomicBool::new(false);

    #[cold]
    fn ask() -> bool {
        let found = std::is_x86_feature_detected!("bmi2") && std::is_x86_feature_detected!("adx");
        if found {
            FOUND.store(true, Relaxed);
        }
        found
    }
    FOUND.load(Relaxed) || ask()
}
