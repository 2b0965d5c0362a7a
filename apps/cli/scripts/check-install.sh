#!/bin/sh
# Installs the committed HEAD as a user would, from a tarball and from a git URL, with the node and
# npm on PATH, and solves a system with each. It needs the registry and takes a few minutes.
set -eu
repository=$(git -C "$(dirname "$0")" rev-parse --show-toplevel)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

try() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  npm install --prefix . --no-audit --no-fund "$2"
  node_modules/.bin/polystrata solve node_modules/polystrata/docs/examples/kuramoto-4.txt >summary
  grep '^3 curves .* and 2 isolated roots' summary
  # Large enough to start a worker.
  echo 'x^20 + y*z = 2; y^20 + x*z = 3; z^20 + x*y = 5' | node_modules/.bin/polystrata solve - --threads 2 >summary
  grep '^8,000 isolated roots' summary
  echo "Installed from a $1 on Node $(node --version)."
}

git clone --quiet "$repository" "$scratch/clone"
cd "$scratch/clone"
tarball=$(npm pack --silent)
try tarball "$scratch/clone/$tarball"
try git-url "git+file://$repository"
