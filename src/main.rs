//! The `gatherway` program.

/// Each map takes several megabytes to draw. glibc's allocator keeps what is freed, thread by
/// thread, so a busy bot's memory would creep up although what it holds does not.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// `mi_option_purge_delay` in mimalloc.h, which the bindings do not name.
const PURGE_DELAY: libmimalloc_sys::mi_option_t = 15;

fn main() -> std::process::ExitCode {
    // Freed memory goes back to the system at once. After the usual second, a busy bot is up to
    // 45 MB larger. But `plan` soon ends, and each of its requests wants what the last one freed.
    let is_planning = std::env::args_os()
        .nth(1)
        .is_some_and(|word| word == "plan");
    let milliseconds = if is_planning { 50 } else { 0 };
    // SAFETY: the call must not race with another that sets an option, and there is no other
    // thread yet.
    #[allow(unsafe_code)]
    unsafe {
        libmimalloc_sys::mi_option_set_default(PURGE_DELAY, milliseconds);
    }
    gatherway::main()
}
