//! Holds the bounds and the values of `fit!` against brute force.
//!
//! Each expression goes as text through the macro's parser and translation, and then through the
//! library's proof and evaluation. Those are `const fn`s, so they run here without a compiler.

mod case;
mod compiled;
mod exact;
mod oracle;
mod random;
mod rows;
mod site;

/// The compiler keeps the proof's locals on its heap, but here they need a large stack.
fn on_a_large_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(64 << 20).spawn(test).unwrap().join().unwrap();
}
