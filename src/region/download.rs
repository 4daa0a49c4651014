//! Fetches a map over HTTP, following redirects, resuming a broken transfer and testing the
//! published checksum.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Once;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use md5::{Digest, Md5};
use reqwest::StatusCode;
use reqwest::blocking::{Client, Response};
use reqwest::header::{CONTENT_RANGE, ETAG, HeaderName, IF_RANGE, LAST_MODIFIED, RANGE};

use crate::base::error::{Error, FileContext, Result, refusal, refuse};

const ATTEMPTS: u32 = 4;
/// It doubles with each attempt.
const FIRST_PAUSE: Duration = Duration::from_millis(400);
/// For a blocking client the timeout is on each read, not on the whole transfer.
const READ_TIMEOUT: Duration = Duration::from_secs(30);
const MOST_INDEX_BYTES: u64 = 64 << 20;
const MD5_HEX_DIGITS: usize = 32;

/// The client errors that are worth another attempt.
const PASSING_CLIENT_ERRORS: [StatusCode; 3] = [
    StatusCode::REQUEST_TIMEOUT,
    StatusCode::RANGE_NOT_SATISFIABLE,
    StatusCode::TOO_MANY_REQUESTS,
];

pub struct Downloader {
    client: Client,
}

impl Downloader {
    pub fn new() -> Result<Self> {
        let client = Client::builder()
            .user_agent(concat!("gatherway/", env!("CARGO_PKG_VERSION")))
            .timeout(READ_TIMEOUT)
            .build()
            .map_err(|cause| Error::Fault(format!("Cannot set up HTTP: {cause}.")))?;
        Ok(Self { client })
    }

    /// A small file, whole.
    pub fn fetch(&self, url: &str) -> Result<Vec<u8>> {
        let response = self
            .client
            .get(url)
            .send()
            .and_then(Response::error_for_status)
            .map_err(|cause| unreachable_host(url, &cause))?;
        let mut bytes = Vec::new();
        response
            .take(MOST_INDEX_BYTES)
            .read_to_end(&mut bytes)
            .map_err(|cause| unreachable_host(url, &cause))?;
        Ok(bytes)
    }

    /// Downloads into `folder`. What has arrived is kept there after a failure, and the next call
    /// goes on from it. `announce` is told the file's size, if that is known, before any of it is read.
    pub fn download(&self, url: &str, folder: &Path, announce: &dyn Fn(u64)) -> Result<Download> {
        fs::create_dir_all(folder).while_trying("create", folder)?;
        let mut download = Download {
            path: folder.join(format!("{:x}.part", Md5::digest(url))),
            is_checked: false,
        };
        let final_url = self.resume_with_retries(url, &download, announce)?;
        // After a redirect from "latest" to a dated file, that file's own checksum is the one that
        // cannot have moved on.
        let published = self
            .published_checksum(&final_url)
            .or_else(|| self.published_checksum(url));
        if let Some(published) = published {
            if download.checksum()? != published {
                download.discard();
                refuse!(
                    "The download of {url} does not match its published checksum, so it was \
                     thrown away. Run the command again."
                );
            }
            download.is_checked = true;
        }
        Ok(download)
    }

    fn published_checksum(&self, url: &str) -> Option<String> {
        let bytes = self.fetch(&format!("{url}.md5")).ok()?;
        let text = String::from_utf8(bytes).ok()?;
        let sum = text.split_whitespace().next()?;
        let is_md5 = sum.len() == MD5_HEX_DIGITS && sum.bytes().all(|b| b.is_ascii_hexdigit());
        is_md5.then(|| sum.to_ascii_lowercase())
    }

    /// Returns the URL that answered.
    fn resume_with_retries(
        &self,
        url: &str,
        download: &Download,
        announce: &dyn Fn(u64),
    ) -> Result<String> {
        let once = Once::new();
        let announce = &|bytes| once.call_once(|| announce(bytes));
        let mut pause = FIRST_PAUSE;
        for _ in 1..ATTEMPTS {
            match self.resume(url, download, announce) {
                Err(Error::Fault(_)) => std::thread::sleep(pause),
                outcome => return outcome,
            }
            pause *= 2;
        }
        self.resume(url, download, announce)
    }

    /// Returns the URL that answered. A `Fault` is worth another attempt; a refusal is not.
    fn resume(&self, url: &str, download: &Download, announce: &dyn Fn(u64)) -> Result<String> {
        let have = fs::metadata(&download.path).map_or(0, |file| file.len());
        let response = self.request_rest(url, download, have)?;
        let final_url = response.url().to_string();
        let range = header(&response, CONTENT_RANGE).unwrap_or_default();
        let kept_bytes = match response.status() {
            StatusCode::RANGE_NOT_SATISFIABLE if range == format!("bytes */{have}") => {
                return Ok(final_url);
            }
            StatusCode::PARTIAL_CONTENT if range.starts_with(&format!("bytes {have}-")) => have,
            StatusCode::OK => 0,
            status if status.is_client_error() && !PASSING_CLIENT_ERRORS.contains(&status) => {
                return Err(refusal!("{url} answered {status}. Check the address."));
            }
            status => {
                let is_busy = status.is_server_error() || status == StatusCode::TOO_MANY_REQUESTS;
                if !is_busy {
                    download.discard();
                }
                let text = format!("{url} answered {status}. Try again later.");
                return Err(Error::Fault(text));
            }
        };
        if let Some(coming_bytes) = response.content_length() {
            announce(kept_bytes.saturating_add(coming_bytes));
        }
        download.save_version(&response)?;
        let mut file = download.open_after(kept_bytes)?;
        let bar = progress_bar(kept_bytes, response.content_length());
        let copied = io::copy(&mut bar.wrap_read(response), &mut file);
        bar.finish_and_clear();
        copied.map_err(|cause| {
            Error::Fault(format!(
                "The download of {url} broke off: {cause}. \
                 Run the command again to go on from there."
            ))
        })?;
        Ok(final_url)
    }

    /// Asks for what follows the first `have` bytes, unless the file has changed since they came.
    fn request_rest(&self, url: &str, download: &Download, have: u64) -> Result<Response> {
        let mut request = self.client.get(url);
        if have > 0 {
            request = request.header(RANGE, format!("bytes={have}-"));
            if let Ok(version) = fs::read_to_string(download.version_path()) {
                request = request.header(IF_RANGE, version);
            }
        }
        request
            .send()
            .map_err(|cause| unreachable_host(url, &cause))
    }
}

fn header(response: &Response, name: HeaderName) -> Option<&str> {
    response.headers().get(name)?.to_str().ok()
}

fn progress_bar(kept_bytes: u64, coming_bytes: Option<u64>) -> ProgressBar {
    let bar = match coming_bytes {
        Some(coming_bytes) => ProgressBar::new(kept_bytes + coming_bytes),
        None => ProgressBar::no_length(),
    };
    let style = ProgressStyle::with_template("{bar:30} {bytes} of {total_bytes}, {eta} left")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    bar.with_position(kept_bytes).with_style(style)
}

fn unreachable_host(url: &str, cause: &dyn std::error::Error) -> Error {
    let mut root = cause;
    while let Some(deeper) = root.source() {
        root = deeper;
    }
    Error::Fault(format!(
        "Cannot fetch {url}: {root}. \
         Check the connection, or download the file yourself and give its path."
    ))
}

pub struct Download {
    pub path: PathBuf,
    /// Whether it was tested against a published checksum.
    pub is_checked: bool,
}

impl Download {
    pub fn discard(&self) {
        for path in [&self.path, &self.version_path()] {
            // A leftover is harmless: the next download checks it before going on from it.
            fs::remove_file(path).ok();
        }
    }

    fn version_path(&self) -> PathBuf {
        self.path.with_extension("version")
    }

    /// Notes which version of the file is arriving. `If-Range` accepts no weak ETag.
    fn save_version(&self, response: &Response) -> Result<()> {
        let strong_etag = header(response, ETAG).filter(|tag| !tag.starts_with("W/"));
        let Some(version) = strong_etag.or(header(response, LAST_MODIFIED)) else {
            return Ok(());
        };
        let path = self.version_path();
        fs::write(&path, version).while_trying("write", &path)
    }

    /// Opens the file for appending, cut to its first `kept_bytes`.
    fn open_after(&self, kept_bytes: u64) -> Result<File> {
        let file = File::options()
            .create(true)
            .append(true)
            .open(&self.path)
            .while_trying("write", &self.path)?;
        file.set_len(kept_bytes).while_trying("write", &self.path)?;
        Ok(file)
    }

    fn checksum(&self) -> Result<String> {
        let mut file = File::open(&self.path).while_trying("read", &self.path)?;
        let mut hasher = Md5::new();
        io::copy(&mut file, &mut hasher).while_trying("read", &self.path)?;
        Ok(format!("{:x}", hasher.finalize()))
    }
}
