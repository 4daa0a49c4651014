//! Keeps other web pages away from the playground.

use axum::extract::{Request, State};
use axum::http::{HeaderName, HeaderValue, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

const POLICY: &str =
    "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/// Refuses other sites' requests, and other names for this address, which is how DNS rebinding gets in.
pub async fn own_page_only(State(port): State<u16>, request: Request, next: Next) -> Response {
    let is_own = {
        let sent = |name: &str| {
            request
                .headers()
                .get(name)
                .map(|value| value.to_str().unwrap_or("?"))
        };
        let is_ours = |host: &&str| {
            ["127.0.0.1", "localhost"]
                .iter()
                .any(|name| *host == format!("{name}:{port}") || (port == 80 && host == name))
        };
        let is_opening_the_page =
            request.uri().path() == "/" && sent("sec-fetch-dest") == Some("document");
        sent("host").filter(is_ours).is_some_and(|host| {
            sent("origin").is_none_or(|origin| origin == format!("http://{host}"))
        }) && (is_opening_the_page
            || sent("sec-fetch-site").is_none_or(|site| site == "same-origin" || site == "none"))
    };
    if !is_own {
        return (
            StatusCode::FORBIDDEN,
            format!("Only the page at http://127.0.0.1:{port} may use this."),
        )
            .into_response();
    }
    let mut response = next.run(request).await;
    for (name, value) in [
        ("content-security-policy", POLICY),
        ("x-content-type-options", "nosniff"),
        ("referrer-policy", "same-origin"),
        ("cache-control", "no-store"),
    ] {
        response.headers_mut().insert(
            HeaderName::from_static(name),
            HeaderValue::from_static(value),
        );
    }
    response
}
