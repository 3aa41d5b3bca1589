# The Debian packages that the program and its tests need, and how to install them. Sourced by ./voiced and tests/run.

runtime_packages=(libportaudio2 libsndfile1 libspeexdsp1)
build_packages=(gcc libc6-dev)
test_packages=(
  "${runtime_packages[@]}" asterisk-core-sounds-en-wav asterisk-moh-opsound-wav
  baresip-core chromium dbus-daemon espeak-ng ffmpeg groff-base libasound2-plugins mosquitto mosquitto-clients openssl
  iproute2 pipewire pipewire-pulse python3-paho-mqtt python3-serial python3-zeroconf wireplumber
  pocketsphinx pocketsphinx-en-us pocketsphinx-testdata procps pulseaudio pulseaudio-utils sctk sip-tester sox sphinxbase-utils systemd
)

missing_packages() {
  local installed package
  installed=$(dpkg-query --show --showformat '${db:Status-Status}=${Package} ' "$@" 2>/dev/null || true)
  for package; do
    [[ " $installed" == *" installed=$package "* ]] || echo "$package"
  done
}

install_packages() {
  # On other systems the packages have other names, and installing them is left to the user.
  command -v dpkg-query >/dev/null || return 0

  local missing sudo=()
  missing=$(missing_packages "$@")
  [[ -n $missing ]] || return 0
  missing=${missing//$'\n'/ }

  echo "voiced: installing $missing..."
  ((EUID == 0)) || sudo=(sudo)
  # apt-get waits for another installation, but not for another update of the lists, so launchers take turns.
  flock "${BASH_SOURCE[0]}" "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive sh -c \
    "apt-get -qq update; apt-get -qq -o DPkg::Lock::Timeout=300 install --yes --no-install-recommends $missing >/dev/null" && return

  echo "voiced: the installation failed. Run: sudo apt-get install $missing"
  return 1
}
