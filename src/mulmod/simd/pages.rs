//! Huge pages for large buffers. The first touch of each small page stops the program, and a huge one replaces 512.

use std::cell::Cell;
use std::ffi::{c_int, c_void};
use std::time::{Duration, Instant};

/// The bytes in a huge page, on x86-64 and most ARM systems.
const HUGE_PAGE: usize = 2 << 20;

/// A huge page comes in a tenth of this time, unless the system must first move other pages out of the way, or get
/// the memory back from a virtual machine's host. Small pages are then the quicker ones.
const SLOW: Duration = Duration::from_millis(3);

const MADV_HUGEPAGE: c_int = 14;
const MADV_POPULATE_WRITE: c_int = 23;

// A bundle has no `libc` crate, but `std` links the C library.
unsafe extern "C" {
    fn madvise(start: *mut c_void, len: usize, advice: c_int) -> c_int;
}

thread_local!(static ARE_SLOW: Cell<bool> = const { Cell::new(false) });

/// Asks for the huge pages that lie wholly in this memory. It helps only before the memory is first written.
///
/// Those in the first `needed` bytes are taken at once, and after a slow one the thread asks for no more.
/// Nothing changes where the system has none, or refuses.
pub(crate) fn ask_for_huge_pages<T>(memory: &mut [T], needed: usize) {
    let start = memory.as_mut_ptr().cast::<u8>();
    let skipped = start.addr().wrapping_neg() % HUGE_PAGE;
    let pages = size_of_val(memory).saturating_sub(skipped) / HUGE_PAGE;
    let advise = |offset: usize, advice| {
        // SAFETY: the page is within `memory`, and neither advice below changes its contents or its permissions.
        unsafe { madvise(start.add(offset).cast(), HUGE_PAGE, advice) }
    };
    for offset in (skipped..).step_by(HUGE_PAGE).take(pages).take_while(|_| !ARE_SLOW.get()) {
        advise(offset, MADV_HUGEPAGE);
        if offset < needed {
            let asked = Instant::now();
            advise(offset, MADV_POPULATE_WRITE);
            ARE_SLOW.set(asked.elapsed() > SLOW);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{ARE_SLOW, HUGE_PAGE, ask_for_huge_pages};

    /// Whether the kernel lists the mapping of this address as one that asked for huge pages.
    fn has_asked(address: usize) -> bool {
        let holds_address = |line: &str| {
            let (start, end) = line.split(' ').next()?.split_once('-')?;
            Some((usize::from_str_radix(start, 16).ok()?..usize::from_str_radix(end, 16).ok()?).contains(&address))
        };
        let maps = std::fs::read_to_string("/proc/self/smaps").unwrap();
        let mut from_mapping = maps.lines().skip_while(|line| holds_address(line) != Some(true));
        from_mapping.find(|line| line.starts_with("VmFlags")).unwrap().contains(" hg")
    }

    #[test]
    fn whole_pages_are_asked_for_until_one_is_slow_and_keep_their_contents() {
        let mut bytes = vec![7u8; 20 * HUGE_PAGE];
        let page = bytes.as_ptr().align_offset(HUGE_PAGE);
        ask_for_huge_pages(&mut bytes[page + 1..page + 3 * HUGE_PAGE - 1], usize::MAX);
        ARE_SLOW.set(true);
        ask_for_huge_pages(&mut bytes[page + 3 * HUGE_PAGE..], 0);
        let asked = [0, 1, 2, 3].map(|i| has_asked(bytes.as_ptr().addr() + page + i * HUGE_PAGE));
        let has_them = std::path::Path::new("/sys/kernel/mm/transparent_hugepage").exists();
        assert_eq!(asked, [false, has_them, false, false]);
        assert!(bytes == vec![7; bytes.len()]);
    }
}
