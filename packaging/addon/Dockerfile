# The Supervisor builds this in the folder that `packaging/build x64 arm64 addon` makes, which holds the packages.
FROM debian:bookworm-slim

COPY voiced_*.deb /packages/
RUN apt-get update \
    && apt-get install --yes --no-install-recommends /packages/voiced_*_"$(dpkg --print-architecture)".deb \
        curl espeak-ng jq libasound2-plugins libpulse0 \
    && rm -rf /var/lib/apt/lists/* /packages

COPY start /usr/local/bin/
CMD ["start"]
