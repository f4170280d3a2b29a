# shellcheck shell=bash disable=SC2034  # The scripts that source this file use the lists.
# The Debian 12 packages for each job, and the functions that the scripts share.

# What an installed spl calls: compilers and a sandbox for `grade`, Graphviz for `grammar`.
RUN_PACKAGES=(bubblewrap gcc g++ clang-19 binutils libc6-dev graphviz)

BUILD_PACKAGES=(
  cmake ninja-build python3 pkg-config clang-19 lld-19 llvm-19-dev liblld-19-dev
  zlib1g-dev libzstd-dev libcli11-dev libfmt-dev nlohmann-json3-dev libutf8proc-dev
  libtomlplusplus-dev unicode-data libre2-dev libunarr-dev libarchive-dev libpugixml-dev
  libseccomp-dev
)

PACKAGING_PACKAGES=(dpkg-dev file gcc-mingw-w64-x86-64-posix g++-mingw-w64-x86-64-posix)

TEST_PACKAGES=(
  libgtest-dev libgmock-dev llvm-19-tools libclang-rt-19-dev qemu-user wine wine64 gdb
  bison chromium fonts-dejavu-core cmark-gfm texlive-latex-base zip unzip 7zip zsh vim man-db
)

LINT_PACKAGES=(git clang-format-19 clang-tidy-19 shellcheck flake8 mypy)

BENCH_PACKAGES=(tcc flex bison time hyperfine)

install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. The build needs the equivalents of: $*" >&2
    return
  fi
  local package missing=() sudo=()
  for package in "$@"; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
      missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || sudo=(sudo)

  echo "Installing ${missing[*]}"
  if [ ${#sudo[@]} = 0 ] || command -v sudo >/dev/null; then
    # One unreachable source makes the update fail, while the others may still serve.
    "${sudo[@]}" apt-get -qq update || true
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get -qq -o DPkg::Lock::Timeout=300 install --no-install-recommends "${missing[@]}" &&
      return
  fi
  printf 'These packages are needed and could not be installed. As root, run:\n  %s\n' \
    "apt-get update && apt-get install --no-install-recommends ${missing[*]}" >&2
  exit 2
}

# tidy BUILD PATTERN: clang-tidy on the files of that build folder whose paths match.
tidy() {
  /usr/bin/python3 "$(command -v run-clang-tidy-19)" -p "$1" -quiet -config-file .clang-tidy "$2" |
    { grep -vE '^$|warnings generated|^Running clang-tidy' || true; }
}

# Configures build/, with the tests ON or OFF, and builds it.
build_release() {
  cmake --preset release -DSPL_TESTS="$1" --log-level=WARNING >/dev/null
  cmake --build --preset release
}
