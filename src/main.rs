//! The `gatherway` program.

fn main() -> std::process::ExitCode {
    gatherway::main()
}
