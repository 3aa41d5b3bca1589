# Build it in the folder that `packaging/build x64 arm64 container` makes, which holds the packages.
FROM debian:bookworm-slim

RUN --mount=type=bind,target=/packages \
    apt-get update \
    && apt-get install --yes --no-install-recommends /packages/voiced_*_"$(dpkg --print-architecture)".deb \
        ca-certificates espeak-ng libasound2-plugins libpulse0 \
    && rm -rf /var/lib/apt/lists/* \
    && install --directory --owner voiced --group voiced --mode 700 /var/lib/voiced

USER voiced
ENV VOICED_CONFIG=/etc/voiced/voiced.yaml STATE_DIRECTORY=/var/lib/voiced
VOLUME /var/lib/voiced
ENTRYPOINT ["voiced"]
CMD ["run"]
