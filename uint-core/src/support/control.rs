//! Control flow that a `const fn` cannot otherwise write.

/// A `for` loop over a range of indices, upwards or with `rev` downwards.
macro_rules! each {
    ($i:ident in rev $($rest:tt)*) => { each!(@split down $i [] $($rest)*) };
    ($i:ident in $($rest:tt)*) => { each!(@split up $i [] $($rest)*) };
    (@split up $i:ident [$($start:tt)*] .. $end:expr => $body:expr) => {{
        let (mut $i, end): (usize, usize) = ($($start)*, $end);
        while $i < end {
            $body;
            $i += 1;
        }
    }};
    (@split down $i:ident [0] .. $end:expr => $body:expr) => {{
        let mut $i: usize = $end;
        while $i > 0 {
            $i -= 1;
            $body;
        }
    }};
    (@split $way:ident $i:ident [$($start:tt)*] $next:tt $($rest:tt)*) => {
        each!(@split $way $i [$($start)* $next] $($rest)*)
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
    ($bits:expr, $U:ident $(, $I:ident)? => $body:expr) => {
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
    ($S:ty, $W:ident, $P:ident => $body:expr) => {
        on_primitive!($W::BITS, U, I => if <$S as Sign>::SIGNED {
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
