#!/usr/bin/env bash
# The step of action.yml. Inputs arrive in the environment, so that none is ever read as shell code.
set -euo pipefail

work=$(mktemp -d "${RUNNER_TEMP:-/tmp}/refrain.XXXXXX")
sarif=${INPUT_SARIF_FILE:-$work/refrain.sarif}
words=(--format text --format markdown --output "$work/summary.md" --format sarif "--output=$sarif")

since=${INPUT_SINCE:-}
if [ "$since" = auto ]; then
  since=
  if [ -n "${GITHUB_BASE_REF:-}" ] && [ -z "${INPUT_BASELINE:-}" ]; then
    since=origin/$GITHUB_BASE_REF
  fi
fi
[ -z "$since" ] || words+=("--since=$since")
[ -z "${INPUT_BASELINE:-}" ] || words+=("--baseline=$INPUT_BASELINE")
[ -z "${INPUT_MAX_PERCENT:-}" ] || words+=("--max-percent=$INPUT_MAX_PERCENT")
read -r -d '' -a flags <<<"${INPUT_FLAGS:-}" || true
words+=(${flags[@]+"${flags[@]}"} --)
while IFS= read -r path; do
  [ -z "$path" ] || words+=("$path")
done <<<"${INPUT_PATHS:-}"

# The report quotes code, which the runner must not take for its own commands.
token=refrain-$RANDOM$RANDOM$RANDOM$RANDOM
echo "::stop-commands::$token"
code=0
"$(dirname "$0")/../../refrain" check "${words[@]}" 2>&1 || code=$?
echo "::$token::"

if [ "$code" -lt 2 ]; then
  cat "$work/summary.md" >>"$GITHUB_STEP_SUMMARY"
  printf 'sarif-file=%s\nmarkdown-file=%s\n' "$sarif" "$work/summary.md" >>"$GITHUB_OUTPUT"
fi
exit "$code"
