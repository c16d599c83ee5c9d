//! Control flow that a `const fn` cannot otherwise write.
//!
//! rustfmt formats a macro call only if it is in parentheses and its arguments are Rust syntax. So a
//! macro that takes a block spells it as a loop or a closure. No closure is made: the block is
//! pasted in place, and `return` leaves the function around it.

/// A `for` loop over the indices `a..b` or `(0..n).rev()`. The body must not use `continue`, which
/// would skip the increment.
macro_rules! each {
    (for $i:ident in (0..$end:expr).rev() $body:block) => {{
        let mut $i: usize = $end;
        while $i > 0 {
            $i -= 1;
            $body
        }
    }};
    (for $i:ident in $($rest:tt)*) => { each!(@range $i [] $($rest)*) };
    // A block may not follow an `expr` in a pattern, so the range is gathered token by token.
    (@range $i:ident [$($start:tt)*] .. $($rest:tt)*) => { each!(@range $i ($($start)*) [] $($rest)*) };
    (@range $i:ident ($start:expr) [$($end:tt)*] $body:tt) => {{
        let (mut $i, end): (usize, usize) = ($start, $($end)*);
        while $i < end {
            $body
            $i += 1;
        }
    }};
    (@range $i:ident $(($start:expr))? [$($seen:tt)*] $next:tt $($rest:tt)*) => {
        each!(@range $i $(($start))? [$($seen)* $next] $($rest)*)
    };
}

/// The width of the narrowest primitive of at least `bits` bits, or else of the widest.
pub(crate) const fn primitive_bits(bits: u32) -> u32 {
    match bits {
        ..=8 => 8,
        9..=16 => 16,
        17..=32 => 32,
        33..=64 => 64,
        _ => 128,
    }
}

/// Evaluates `$body` with `$U` and `$I` naming the narrowest primitives of at least `$bits` bits.
/// The choice is a constant, so only one arm reaches the compiled code, in debug builds too.
macro_rules! on_primitive {
    ($bits:expr, |$U:ident $(, $I:ident)?| $body:expr) => {
        match const { $crate::support::control::primitive_bits($bits) } {
            8 => {
                type $U = u8;
                $(type $I = i8;)?
                $body
            }
            16 => {
                type $U = u16;
                $(type $I = i16;)?
                $body
            }
            32 => {
                type $U = u32;
                $(type $I = i32;)?
                $body
            }
            64 => {
                type $U = u64;
                $(type $I = i64;)?
                $body
            }
            _ => {
                type $U = u128;
                $(type $I = i128;)?
                $body
            }
        }
    };
}

/// Evaluates `$body` with `$P` naming the primitive that stores a narrow `Integer<$S, $W>`.
macro_rules! on_storage {
    ($S:ty, $W:ident, |$P:ident| $body:expr) => {
        on_primitive!($W::BITS, |U, I| if <$S as Sign>::SIGNED {
            type $P = I;
            $body
        } else {
            type $P = U;
            $body
        })
    };
}

/// The `?` operator on an `Option`.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}
