name: Refrain
description: Fails a pull request that adds duplicate code, even with every variable renamed.
branding:
  icon: copy
  color: blue
inputs:
  paths:
    description: The files and folders to check, one a line.
    default: .
  since:
    description: >-
      Fail on clones that are new since this git ref. "auto" is the base branch of a pull request
      unless a baseline is given, and "" is none. It needs a checkout with fetch-depth 0.
    default: auto
  baseline:
    description: Fail on clones that this baseline file does not accept.
    default: ''
  max-percent:
    description: Fail if more than this share of the lines is duplicated.
    default: ''
  flags:
    description: Further flags of "refrain check", separated by spaces and without quotes.
    default: ''
  sarif-file:
    description: Where to write the SARIF report, if not in a temporary folder.
    default: ''
outputs:
  sarif-file:
    description: The SARIF report, for code scanning.
    value: ${{ steps.check.outputs.sarif-file }}
  markdown-file:
    description: The summary, for a pull request comment.
    value: ${{ steps.check.outputs.markdown-file }}
runs:
  using: composite
  steps:
    - id: check
      shell: bash
      run: '"$GITHUB_ACTION_PATH/scripts/release/action.sh"'
      env:
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_MAX_PERCENT: ${{ inputs.max-percent }}
        INPUT_FLAGS: ${{ inputs.flags }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
