#!/bin/bash
# Installs tyaconf in the image, from the checkout that the argument names.
set -euo pipefail

apt-get update
apt-get install -y --no-install-recommends g++ make pkg-config zip \
    libarchive-dev libjansson-dev libre2-dev libxml2-dev zlib1g-dev
# Without the image's compiler and flags, so that coverage is your lexer's alone.
env -u CFLAGS -u CXXFLAGS CC=gcc CXX=g++ cmake -S "$1" -B /tmp/tyaconf -DTYACONF_TESTS=OFF
cmake --build /tmp/tyaconf --parallel "$(nproc)"
cmake --install /tmp/tyaconf
