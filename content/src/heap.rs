//! Keeps freed small blocks for reuse, by size. Translated, the standard allocator is the scanner's
//! busiest code, and the crates that can take its place are no quicker.

#![allow(unsafe_code, reason = "an allocator has no safe interface")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr::null_mut;

/// A small block's size is a power of two between these, and it is aligned to the first.
const SMALLEST: usize = 8;
const LARGEST: usize = 4096;

thread_local! {
    /// By the logarithm of their size, the first of the free blocks. Each starts with the next.
    static FREE: [Cell<*mut u8>; 16] = const { [const { Cell::new(null_mut()) }; 16] };
}

struct Heap;

#[global_allocator]
static HEAP: Heap = Heap;

fn is_small(layout: Layout) -> bool {
    layout.size() <= LARGEST && layout.align() <= SMALLEST
}

/// The logarithm of the size of the block for `size` bytes.
fn class(size: usize) -> usize {
    (usize::BITS - ((size - 1) | (SMALLEST - 1)).leading_zeros()) as usize
}

// SAFETY: a block is in one list or with one owner, and is as large and as aligned as any layout
// of its class. Small blocks never go back to `System`.
unsafe impl GlobalAlloc for Heap {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if !is_small(layout) {
            return unsafe { System.alloc(layout) };
        }
        let class = class(layout.size());
        FREE.with(|free| match free[class].get() {
            block if block.is_null() => unsafe {
                System.alloc(Layout::from_size_align_unchecked(1 << class, SMALLEST))
            },
            block => free[class].replace(unsafe { block.cast::<*mut u8>().read() }),
        })
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if !is_small(layout) {
            return unsafe { System.dealloc(block, layout) };
        }
        let next = FREE.with(|free| free[class(layout.size())].replace(block));
        unsafe { block.cast::<*mut u8>().write(next) };
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, old: Layout, size: usize) -> *mut u8 {
        let new = unsafe { Layout::from_size_align_unchecked(size, old.align()) };
        match (is_small(old), is_small(new)) {
            (false, false) => unsafe { System.realloc(block, old, size) },
            (true, true) if class(old.size()) == class(size) => block,
            _ => unsafe {
                let moved = self.alloc(new);
                if !moved.is_null() {
                    moved.copy_from_nonoverlapping(block, size.min(old.size()));
                    self.dealloc(block, old);
                }
                moved
            },
        }
    }
}
