# Starts Java. A launcher sources this file after it has set:
#   jar       the path of refrain.jar
#   options   the folder of cli.options and lsp.options
#   archives  a folder for class data archives, which may be missing or read-only
#   training  a folder of code with some clones in it
# shellcheck shell=sh disable=SC2154

if [ -n "${JAVA_HOME:-}" ] && [ -x "$JAVA_HOME/bin/java" ]; then
  java=$JAVA_HOME/bin/java
elif ! java=$(command -v java); then
  echo "refrain: no Java found; install version 17 or later, or set JAVA_HOME" >&2
  exit 2
fi

# Unless the locale is a UTF-8 one that exists, Java cannot open a file with a non-ASCII name.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
  C.[Uu][Tt][Ff]*) ;;
  *) [ "$(locale charmap 2>/dev/null)" = UTF-8 ] || export LC_ALL=C.UTF-8 ;;
esac

# Some of the options exist on Linux alone, where a mistyped one is still an error.
lenient=-XX:+IgnoreUnrecognizedVMOptions
if [ -d /proc/sys/kernel ]; then lenient=-XX:-IgnoreUnrecognizedVMOptions; fi

screens=
if [ -t 1 ]; then screens=out; fi
if [ -t 2 ]; then screens=$screens,err; fi

# Class data sharing spares each start the parsing of its classes. An archive fits one Java and one
# jar. It is made from the classes that a few typical commands load; if that fails, it stays empty.
make_archive() (
  mkdir -p "$archives" && work=$(mktemp -d "$archives/making.XXXXXX") || exit 0
  trap 'rm -rf "$work"' EXIT
  find "$archives" -name '*.jsa' -mtime +30 -exec rm -f {} +
  cd "$training" || exit 0
  XDG_CACHE_HOME=$work "$java" "$lenient" "@$options/cli.options" "-XX:DumpLoadedClassList=$work/classes" \
    -jar "$jar" check --kinds exact,renamed,near --format text --format json --output "$work/json" || true
  "$java" "$lenient" "@$options/cli.options" -Xshare:dump "-XX:SharedClassListFile=$work/classes" \
    "-XX:SharedArchiveFile=$work/archive" -cp "$jar" || : >"$work/archive"
  mv -f "$work/archive" "$archive"
)

# shellcheck disable=SC2012 # The listing is only a fingerprint.
archive=$archives/$(ls -lLi "$java" "$jar" | cksum | tr ' ' -).jsa
if [ ! -e "$archive" ]; then
  # An older Java would end with code 1, which means that a gate failed.
  case $("$java" -version 2>&1) in
    *'version "'[0-9][.\"]* | *'version "1'[0-6][.\"]*)
      echo "refrain: $java is too old; install version 17 or later, or set JAVA_HOME" >&2
      exit 2
      ;;
  esac
  make_archive </dev/null >/dev/null 2>&1 || true
fi

command=${1:-}
if [ "$command" = lsp ]; then flags=lsp.options; else flags=cli.options; fi
set -- "-Drefrain.screens=$screens" -jar "$jar" "$@"
# Unlike the other commands, this one lives in a few loops, and gains from the optimising compiler.
if [ "$command" = common ]; then set -- -XX:TieredStopAtLevel=4 "$@"; fi
set -f
# shellcheck disable=SC2086 # The user's options are a list of words.
if [ -n "${REFRAIN_JAVA_OPTS:-}" ]; then
  # Java would end with code 1 here too.
  if ! said=$("$java" "$lenient" "@$options/$flags" $REFRAIN_JAVA_OPTS -version 2>&1 </dev/null); then
    printf 'refrain: Java refuses REFRAIN_JAVA_OPTS: %s\n' "$(printf '%s' "$said" | tr '\n' ' ')" >&2
    exit 2
  fi
  set -- $REFRAIN_JAVA_OPTS "$@"
fi
if [ -s "$archive" ]; then set -- "-XX:SharedArchiveFile=$archive" "$@"; fi
exec "$java" "$lenient" "@$options/$flags" "$@"
