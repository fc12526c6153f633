#!/bin/sh
. ./lib.sh
total() {
  sum=$((1 << 2)) # a comment
  files=(a
    b)
  for file in "$@"; do
    grep -c done "${file}" |
      sort > ${out:-/tmp/x} || echo a#b $#
  done
  if [ -n "$(cat "it's")" ]; then cat <<-EOF
	it's text
	EOF
  elif test $sum
  then exit 1
  else name=$(basename ${file})
  fi
  case $1 in
    -h|--help) usage ;;
    *) { go; } ;;
  esac
}
