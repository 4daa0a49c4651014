//! Serves an axum router on loopback for as long as a test holds it.

use axum::serve::ListenerExt;
use tokio::net::TcpListener;
use tokio::runtime::{Builder, Runtime};

pub struct Site {
    pub url: String,
    runtime: Option<Runtime>,
}

impl Site {
    /// `router` is given the site's own URL.
    pub fn serve(router: impl FnOnce(&str) -> axum::Router) -> Self {
        let runtime = Builder::new_multi_thread()
            .worker_threads(1)
            .enable_all()
            .build()
            .unwrap();
        let listener = runtime.block_on(TcpListener::bind("127.0.0.1:0")).unwrap();
        let url = format!("http://{}", listener.local_addr().unwrap());
        let listener = listener.tap_io(|socket| {
            socket.set_nodelay(true).ok();
        });
        runtime.spawn(axum::serve(listener, router(&url)).into_future());
        Self {
            url,
            runtime: Some(runtime),
        }
    }
}

impl Drop for Site {
    fn drop(&mut self) {
        self.runtime.take().unwrap().shutdown_background();
    }
}

pub fn client() -> reqwest::blocking::Client {
    reqwest::blocking::Client::builder()
        .no_proxy()
        .build()
        .unwrap()
}
