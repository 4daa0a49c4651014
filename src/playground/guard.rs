//! Keeps other web pages away from the playground.

use axum::extract::{Request, State};
use axum::http::{HeaderValue, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

const OWN_NAMES: [&str; 2] = ["127.0.0.1", "localhost"];
/// A browser leaves this port out of the `Host` header.
const DEFAULT_HTTP_PORT: u16 = 80;
const SECURITY_HEADERS: [(&str, &str); 4] = [
    (
        "content-security-policy",
        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("x-content-type-options", "nosniff"),
    ("referrer-policy", "same-origin"),
    ("cache-control", "no-store"),
];

/// Refuses other sites' requests, and other names for this address, which is how DNS rebinding gets
/// in.
pub async fn own_page_only(State(port): State<u16>, request: Request, next: Next) -> Response {
    if !is_from_own_page(&request, port) {
        let refusal = format!("Only the page at http://127.0.0.1:{port} may use this.");
        return (StatusCode::FORBIDDEN, refusal).into_response();
    }
    let mut response = next.run(request).await;
    let headers = response.headers_mut();
    for (name, value) in SECURITY_HEADERS {
        headers.insert(name, HeaderValue::from_static(value));
    }
    response
}

fn is_from_own_page(request: &Request, port: u16) -> bool {
    let Some(host) = header(request, "host") else {
        return false;
    };
    let has_own_origin =
        header(request, "origin").is_none_or(|origin| origin == format!("http://{host}"));
    let is_from_own_site = matches!(
        header(request, "sec-fetch-site"),
        None | Some("same-origin" | "none")
    );
    // A link on another site may lead to the page.
    let is_opening_the_page =
        request.uri().path() == "/" && header(request, "sec-fetch-dest") == Some("document");
    is_own_host(host, port) && has_own_origin && (is_from_own_site || is_opening_the_page)
}

fn is_own_host(host: &str, port: u16) -> bool {
    match host.strip_suffix(&format!(":{port}")) {
        Some(name) => OWN_NAMES.contains(&name),
        None => port == DEFAULT_HTTP_PORT && OWN_NAMES.contains(&host),
    }
}

/// A header that is not text counts as present, and matches nothing.
fn header<'a>(request: &'a Request, name: &str) -> Option<&'a str> {
    let value = request.headers().get(name)?;
    Some(value.to_str().unwrap_or("?"))
}
