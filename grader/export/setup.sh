#!/bin/sh
# Gradescope runs this once, to build the image. The zip carries all but the compilers.
set -eu
source=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

has() { command -v "$1" >/dev/null; }

# Submissions are linked statically, and some systems have that in packages of its own.
can_build() {
  echo 'int main(void) { return 0; }' >"$work/probe.c"
  gcc -static "$work/probe.c" -o "$work/probe" -lm &&
    g++ -static -x c++ "$work/probe.c" -o "$work/probe"
}

with_apt() {
  export DEBIAN_FRONTEND=noninteractive
  apt-get update && apt-get install --yes --no-install-recommends "$@"
}

# Red Hat's relatives keep the static libraries in a repository that is off, and has two names.
with_rpm() {
  tool=dnf
  has dnf || tool=yum
  "$tool" install -y "$@" || "$tool" install -y --enablerepo=crb "$@" ||
    "$tool" install -y --enablerepo=powertools "$@"
}

# install APT_PACKAGES RPM_PACKAGES
# shellcheck disable=SC2086 # Each is a list.
install() {
  if has apt-get; then
    with_apt $1
  elif has dnf || has yum; then
    with_rpm $2
  else
    return 1
  fi
}

if ! can_build 2>/dev/null; then
  install "gcc g++ libc6-dev" "gcc gcc-c++ glibc-static libstdc++-static" || true
  if ! can_build; then
    echo "setup.sh: this image cannot link a static program, and the packages for that could" \
      "not be installed. Choose an image with apt or dnf, or one with gcc, g++ and a static glibc." >&2
    exit 1
  fi
fi
# It takes some of Visual Studio's C that gcc refuses. The grader can do without.
has clang || has clang-19 || install clang clang || true

chmod u+x "$source"/libexec/spl/*
# The grader knows the answers, and the cases may be secret.
chmod go= "$source"
