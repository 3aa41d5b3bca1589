# Builds the release program with Native AOT. Sourced by ./voiced and packaging/build.

# The fastest kind of build that this machine can run. Native code cannot choose its vector width as it starts, so x64 has two.
native_kind() {
  case $(uname -m) in
    aarch64) echo linux-arm64 ;;
    x86_64) grep -qE '^flags.* fma .* avx2 .*bmi2' /proc/cpuinfo && echo linux-x64-avx2 || echo linux-x64 ;;
    *) echo none ;;
  esac
}

# Runs `dotnet publish` or `dotnet pack`, apart from the builds of an editor or the tests. Call it from the top of the checkout.
release() {
  DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 dotnet "$@" --configuration Release --artifacts-path "$PWD/artifacts/release" \
    --disable-build-servers --verbosity quiet -p:RunAnalyzers=false
}

# Arguments: the kind, the folder for the program, and any more for `dotnet publish`.
build_native() {
  release publish src/VoiceDaemon.Cli --output "$2" -p:Native="$1" "${@:3}"
}

# For a machine that cannot make a native build. The argument is the folder.
build_portable() {
  release publish src/VoiceDaemon.Cli --output "$1"
}
