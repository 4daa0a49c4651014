//! Fetches a map over HTTP, following redirects, resuming a broken transfer and testing the published checksum.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use md5::{Digest, Md5};
use reqwest::StatusCode;
use reqwest::blocking::{Client, Response};
use reqwest::header::{CONTENT_RANGE, ETAG, IF_RANGE, LAST_MODIFIED, RANGE};

use crate::base::error::{Error, FileContext, Result, refusal, refuse};

const ATTEMPTS: u32 = 4;
const MOST_INDEX_BYTES: u64 = 64 << 20;

pub struct Downloader {
    client: Client,
}

impl Downloader {
    pub fn new() -> Result<Self> {
        // For a blocking client the timeout is on each read, not on the whole transfer.
        let builder = Client::builder()
            .user_agent(concat!("gatherway/", env!("CARGO_PKG_VERSION")))
            .timeout(Duration::from_secs(30));
        Ok(Self {
            client: builder
                .build()
                .map_err(|cause| Error::Fault(format!("Cannot set up HTTP: {cause}.")))?,
        })
    }

    /// A small file, whole.
    pub fn fetch(&self, url: &str) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        let response = self
            .client
            .get(url)
            .send()
            .and_then(Response::error_for_status)
            .map_err(|cause| unreachable_host(url, &cause))?;
        response
            .take(MOST_INDEX_BYTES)
            .read_to_end(&mut bytes)
            .map_err(|cause| unreachable_host(url, &cause))?;
        Ok(bytes)
    }

    /// Downloads into `folder`. What has arrived is kept there after a failure, and the next call goes on from it.
    pub fn download(&self, url: &str, folder: &Path) -> Result<Download> {
        fs::create_dir_all(folder).while_trying("create", folder)?;
        let mut download = Download {
            path: folder.join(format!("{:x}.part", Md5::digest(url))),
            is_checked: false,
        };
        let mut attempt = 1;
        let arrived_from = loop {
            match self.resume(url, &download) {
                Err(Error::Fault(_)) if attempt < ATTEMPTS => {
                    std::thread::sleep(Duration::from_millis(200 << attempt))
                }
                outcome => break outcome?,
            }
            attempt += 1;
        };
        // After a redirect from "latest" to a dated file, that file's own
        // checksum is the one that cannot have moved on.
        let published = [&arrived_from, url].into_iter().find_map(|url| {
            let text = String::from_utf8(self.fetch(&format!("{url}.md5")).ok()?).ok()?;
            text.split_whitespace()
                .next()
                .filter(|sum| sum.len() == 32 && sum.bytes().all(|b| b.is_ascii_hexdigit()))
                .map(str::to_ascii_lowercase)
        });
        download.is_checked = published.is_some();
        if let Some(published) = published {
            let mut hasher = Md5::new();
            File::open(&download.path)
                .and_then(|mut file| io::copy(&mut file, &mut hasher))
                .while_trying("read", &download.path)?;
            if format!("{:x}", hasher.finalize()) != published {
                download.discard();
                refuse!(
                    "The download of {url} does not match its published checksum, so it was thrown away. \
                     Run the command again."
                );
            }
        }
        Ok(download)
    }

    /// Returns the URL that answered. A `Fault` is worth another attempt; a refusal is not.
    fn resume(&self, url: &str, download: &Download) -> Result<String> {
        let have = fs::metadata(&download.path).map_or(0, |file| file.len());
        let mut request = self.client.get(url);
        if have > 0 {
            request = request.header(RANGE, format!("bytes={have}-"));
            if let Ok(version) = fs::read_to_string(download.version_path()) {
                request = request.header(IF_RANGE, version);
            }
        }
        let response = request
            .send()
            .map_err(|cause| unreachable_host(url, &cause))?;
        let header = |name| {
            response
                .headers()
                .get(name)
                .and_then(|value| value.to_str().ok())
        };
        let range = header(CONTENT_RANGE).unwrap_or_default();
        let kept = match response.status() {
            StatusCode::RANGE_NOT_SATISFIABLE if range == format!("bytes */{have}") => {
                return Ok(response.url().to_string());
            }
            StatusCode::PARTIAL_CONTENT if range.starts_with(&format!("bytes {have}-")) => have,
            StatusCode::OK => 0,
            status if status.is_client_error() && ![408, 416, 429].contains(&status.as_u16()) => {
                return Err(refusal!("{url} answered {status}. Check the address."));
            }
            status => {
                if !status.is_server_error() && status != StatusCode::TOO_MANY_REQUESTS {
                    download.discard();
                }
                return Err(Error::Fault(format!(
                    "{url} answered {status}. Try again later."
                )));
            }
        };
        if let Some(version) = header(ETAG)
            .filter(|tag| !tag.starts_with("W/"))
            .or(header(LAST_MODIFIED))
        {
            fs::write(download.version_path(), version)
                .while_trying("write", &download.version_path())?;
        }
        let mut file = File::options()
            .create(true)
            .append(true)
            .open(&download.path)
            .while_trying("write", &download.path)?;
        file.set_len(kept).while_trying("write", &download.path)?;
        let bar = response
            .content_length()
            .map_or_else(ProgressBar::no_length, |length| {
                ProgressBar::new(kept + length)
            })
            .with_position(kept);
        bar.set_style(
            ProgressStyle::with_template("{bar:30} {bytes} of {total_bytes}, {eta} left")
                .unwrap_or_else(|_| ProgressStyle::default_bar()),
        );
        let arrived_from = response.url().to_string();
        let copied = io::copy(&mut bar.wrap_read(response), &mut file);
        bar.finish_and_clear();
        copied.map_err(|cause| {
            Error::Fault(format!(
                "The download of {url} broke off: {cause}. Run the command again to go on from there."
            ))
        })?;
        Ok(arrived_from)
    }
}

fn unreachable_host(url: &str, cause: &dyn std::error::Error) -> Error {
    let root = std::iter::successors(Some(cause), |cause| cause.source())
        .last()
        .unwrap_or(cause);
    Error::Fault(format!(
        "Cannot fetch {url}: {root}. Check the connection, or download the file yourself and give its path."
    ))
}

pub struct Download {
    pub path: PathBuf,
    /// Whether it was tested against a published checksum.
    pub is_checked: bool,
}

impl Download {
    fn version_path(&self) -> PathBuf {
        self.path.with_extension("version")
    }

    pub fn discard(&self) {
        for path in [&self.path, &self.version_path()] {
            // A leftover is harmless: the next download checks it before going on from it.
            fs::remove_file(path).ok();
        }
    }
}
