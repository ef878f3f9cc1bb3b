//! Memory for transforms, which each thread uses again. A paste allocates every time.

use std::cell::RefCell;
use std::ops::{Deref, DerefMut};

/// A buffer of this many words or more is large. Spares make room for it, and it is not kept once the work is done.
const LARGE: usize = 1 << 15;
/// The most spare buffers.
const SPARES: usize = 128;

thread_local!(static SPARE: RefCell<Vec<Vec<u32>>> = const { RefCell::new(vec![]) });

pub(super) struct Buffer(Vec<u32>);

/// `len` words of any value.
pub(super) fn buffer(len: usize) -> Buffer {
    reused(len).unwrap_or_else(|| Buffer(vec![0; len]))
}

/// A spare buffer of this length. Without one, a longer spare makes room for a large buffer, or else all do.
fn reused(len: usize) -> Option<Buffer> {
    SPARE.with_borrow_mut(|spare| {
        if let Some(at) = spare.iter().rposition(|words| words.len() == len) {
            return Some(Buffer(spare.swap_remove(at)));
        }
        if len >= LARGE {
            match spare.iter().position(|words| words.len() > len) {
                Some(at) => drop(spare.remove(at)),
                None => spare.clear(),
            }
        }
        None
    })
}

pub(crate) fn release_large_buffers() {
    SPARE.with_borrow_mut(|spare| spare.retain(|words| words.len() < LARGE));
}

impl Drop for Buffer {
    fn drop(&mut self) {
        // While a thread ends, its spares may be gone already.
        _ = SPARE.try_with(|spare| {
            let mut spare = spare.borrow_mut();
            if spare.len() == SPARES {
                spare.remove(0);
            }
            spare.push(std::mem::take(&mut self.0));
        });
    }
}

impl Clone for Buffer {
    fn clone(&self) -> Self {
        let mut copy = reused(self.len()).unwrap_or(Buffer(vec![]));
        copy.0.clone_from(&self.0);
        copy
    }
}

impl Deref for Buffer {
    type Target = [u32];
    fn deref(&self) -> &[u32] {
        &self.0
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [u32] {
        &mut self.0
    }
}
