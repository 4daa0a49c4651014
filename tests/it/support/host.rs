//! The real binary, with a data folder of its own.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

pub const HELSINKI: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/helsinki.osm.pbf");
pub const BINARY: &str = env!("CARGO_BIN_EXE_gatherway");

pub struct Host {
    folder: tempfile::TempDir,
}

impl Host {
    pub fn empty() -> Self {
        let host = Self {
            folder: tempfile::tempdir().unwrap(),
        };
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
        self.folder.path().join(name)
    }

    /// Returns the file's path.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> String {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, contents).unwrap();
        path.display().to_string()
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn configure(&self, settings: &str) {
        let mut config = settings.to_owned();
        if !settings.contains("[hosting]") {
            config += "\n[hosting]\nmonitor = '0'\nextract_index = 'unset'\n";
        }
        self.write("data/config.toml", config);
    }

    /// `program`, in a setting with no token, no proxy and no way to Discord.
    pub fn prepare(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.folder.path())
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
        if !output.status.success() {
            printed(&output, 1);
            return None;
        }
        Some(serde_json::from_slice(&output.stdout).unwrap())
    }

    /// The result, or the error in its place.
    pub fn plan(&self, request: &Value) -> Value {
        let file = self.write("request.json", request.to_string());
        let output = self.run(&["plan", &file, "--json"]);
        let result: Value = serde_json::from_slice(&output.stdout).unwrap();
        let status = if result.get("error").is_some() { 1 } else { 0 };
        printed(&output, status);
        result
    }

    /// The cost of each trip that `query` asks for, in rows.
    pub fn matrix(&self, query: &Value) -> Vec<Vec<f64>> {
        let file = self.write("matrix.json", query.to_string());
        let mut answer = self.json(&["matrix", &file]).unwrap();
        serde_json::from_value(answer["costs"].take()).unwrap()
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
    let bytes = [&output.stdout[..], &output.stderr[..]].concat();
    let text = String::from_utf8_lossy(&bytes).into_owned();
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
