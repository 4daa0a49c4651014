//! The real binary, with a data folder of its own.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

pub const HELSINKI: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/helsinki.osm.pbf");
pub const BINARY: &str = env!("CARGO_BIN_EXE_gatherway");

pub struct Host(tempfile::TempDir);

impl Host {
    pub fn empty() -> Self {
        let host = Self(tempfile::tempdir().unwrap());
        // So that no test can reach the real index.
        host.configure("");
        host
    }

    pub fn helsinki() -> Self {
        let host = Self::empty();
        host.ok(&["region", "add", HELSINKI]);
        host
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Returns the file's path.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> String {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, contents).unwrap();
        path.display().to_string()
    }

    pub fn configure(&self, settings: &str) {
        let hosting = "[hosting]\nmonitor = '0'\nextract_index = 'unset'\n";
        self.write(
            "data/config.toml",
            if settings.contains("[hosting]") {
                settings.into()
            } else {
                format!("{settings}\n{hosting}")
            },
        );
    }

    /// `program`, in a setting with no token, no proxy and no way to Discord.
    pub fn prepare(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .env("GATHERWAY_DATA", self.path("data"))
            .env("NO_PROXY", "*")
            .env("no_proxy", "*");
        for name in [
            "DISCORD_TOKEN",
            "GATHERWAY_KEY_FILE",
            "GATHERWAY_LOG",
            "GATHERWAY_DISCORD_API_URL",
        ] {
            command.env_remove(name);
        }
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Output {
        self.prepare(BINARY).args(arguments).output().unwrap()
    }

    /// All that a successful command printed.
    #[track_caller]
    pub fn ok(&self, arguments: &[&str]) -> String {
        printed(&self.run(arguments), 0)
    }

    #[track_caller]
    pub fn refused(&self, arguments: &[&str]) -> String {
        printed(&self.run(arguments), 1)
    }

    /// `None` if there is no answer.
    #[track_caller]
    pub fn json(&self, arguments: &[&str]) -> Option<Value> {
        let output = self.run(&[arguments, &["--json"]].concat());
        printed(&output, i32::from(!output.status.success()));
        output
            .status
            .success()
            .then(|| serde_json::from_slice(&output.stdout).unwrap())
    }

    /// The result, or the error in its place.
    pub fn plan(&self, request: &Value) -> Value {
        let output = self.run(&[
            "plan",
            &self.write("request.json", request.to_string()),
            "--json",
        ]);
        let result: Value = serde_json::from_slice(&output.stdout).unwrap();
        printed(&output, result.get("error").is_some().into());
        result
    }

    /// The names of the chosen venues, or the error.
    pub fn venues(&self, request: &Value) -> String {
        let result = self.plan(request);
        let Some(stops) = result["stops"].as_array() else {
            return result["error"].as_str().unwrap().into();
        };
        assert_eq!(result["optimal"], true);
        stops
            .iter()
            .map(|stop| stop["venue"]["name"].as_str().unwrap())
            .collect::<Vec<_>>()
            .join(", ")
    }
}

/// Standard output and standard error, of a command that must have ended with `status`.
#[track_caller]
pub fn printed(output: &Output, status: i32) -> String {
    let text =
        String::from_utf8_lossy(&[&output.stdout[..], &output.stderr[..]].concat()).into_owned();
    assert_eq!(output.status.code(), Some(status), "{text}");
    text
}

/// Every byte of the files in a folder, but not of those in folders within it.
pub fn bytes_in(folder: &Path) -> Vec<u8> {
    std::fs::read_dir(folder)
        .unwrap()
        .filter_map(|file| std::fs::read(file.unwrap().path()).ok())
        .flatten()
        .collect()
}
