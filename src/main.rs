//! The `gatherway` program.

/// Each map takes several megabytes to draw. glibc's allocator keeps what is freed, thread by
/// thread, so a busy bot's memory would creep up although what it holds does not.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// `mi_option_purge_delay` in mimalloc.h, which the bindings do not name.
const PURGE_DELAY: libmimalloc_sys::mi_option_t = 15;

fn main() -> std::process::ExitCode {
    // Freed memory goes back to the system at once. After the usual second, a busy bot is up to
    // 45 MB larger.
    // SAFETY: the call must not race with another that sets an option, and there is no other
    // thread yet.
    #[allow(unsafe_code)]
    unsafe {
        libmimalloc_sys::mi_option_set_default(PURGE_DELAY, 0);
    }
    gatherway::main()
}
