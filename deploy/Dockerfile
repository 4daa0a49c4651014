# This file has not been built or run; docs/hosting.md says how to.
FROM rust:1.95-bookworm AS build
WORKDIR /source
COPY . .
RUN cargo build --release --locked

FROM debian:bookworm-slim
RUN useradd --system gatherway && install -d -o gatherway -m 700 /data
COPY --from=build /source/target/release/gatherway /usr/local/bin/
USER gatherway
ENV GATHERWAY_DATA=/data
VOLUME /data
ENTRYPOINT ["gatherway"]
CMD ["run"]
