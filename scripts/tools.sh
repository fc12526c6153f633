# Sourced by the scripts that install what they need.
# shellcheck shell=bash

# need COMMAND:PACKAGE... installs the Debian package of each command that is missing.
need() {
  local missing=() pair as_root=()
  for pair in "$@"; do
    type -P "${pair%%:*}" >/dev/null || missing+=("${pair#*:}")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if ! command -v apt-get >/dev/null; then
    echo "${0##*/}: install these first: ${missing[*]}" >&2
    exit 2
  fi
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}"
}
