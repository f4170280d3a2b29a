#!/bin/sh
# Gradescope runs this once, to build the image. The zip carries all but the C compiler.
set -eu
source=$(cd "$(dirname "$0")" && pwd)

if ! command -v gcc >/dev/null || ! command -v g++ >/dev/null; then
  export DEBIAN_FRONTEND=noninteractive
  apt-get update
  apt-get install --yes --no-install-recommends gcc g++ libc6-dev
fi

chmod u+x "$source"/libexec/spl/*
# The grader knows the answers, and the cases may be secret.
chmod go= "$source"
