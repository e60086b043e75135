use std::collections::HashSet;
use std::ffi::CStr;
use std::os::raw::{c_char, c_int};

/// Uses a thread and a hash set, so that it needs Rust's standard library and the system's.
#[no_mangle]
pub unsafe extern "C" fn words_distinct(text: *const c_char) -> c_int {
    let text = CStr::from_ptr(text).to_string_lossy().into_owned();
    let counter = std::thread::spawn(move || text.split(' ').collect::<HashSet<_>>().len());
    counter.join().unwrap() as c_int
}
