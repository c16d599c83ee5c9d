//! What a program needs to link on its own, if it cannot panic.

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        /// Nothing defines this, so the linker refuses a program that can reach it.
        safe fn this_program_can_panic() -> !;
    }
    this_program_can_panic()
}
