name: structured-logs
description: Suggests message templates for C# log calls that use string interpolation or concatenation. Needs no checkout and no .NET.
branding:
  icon: align-left
  color: purple

inputs:
  path:
    description: The folder to scan, relative to the repository's root.
    default: .
  mode:
    description: '`preview` posts suggestions; `apply` pushes a commit.'
    default: preview
  scope:
    description: '`changed-lines` (the default with a pull request and in a merge queue), `changed-files` or `repository` (the default otherwise).'
  apply-command:
    description: A comment, such as `/fix-logs`, with which someone who can push applies the fixes to a pull request. The workflow must also run on `issue_comment`.
  pull-request:
    description: The number of the pull request to scan, when the event that started the workflow has no pull request.
  exclude:
    description: Globs of files to leave alone, one per line, relative to `path`.
  enable:
    description: Rules to turn on, separated by commas or line breaks. `recommended` is a fixed set. `all` is every rule, including those of later releases.
  disable:
    description: Rules to turn off, separated by commas or line breaks.
  include-tests:
    description: '`true` also runs the rules of `recommended` on test projects. Off unless set.'
  baseline:
    description: '`false` also shows and applies the findings that `.structured-logs-baseline.json` records.'
    default: 'true'
  enable-handler-scope:
    description: '`true` adds logging scopes to command handlers. Off unless set.'
  handler-pattern:
    description: A regular expression for the whole name of a handler method. `Handle|HandleAsync` unless set.
  scope-keys:
    description: The properties of a command that go into its handler's scope. Give names or patterns such as `*Id`, separated by commas or line breaks.
  log-framework:
    description: '`microsoft`, `serilog` or `nlog` checks only the log calls of that library. `auto` unless set.'
  side-effects:
    description: 'Which values in a message move to a local variable. `auto` moves those that may have side effects, `extract` moves every call, and `inline` moves none. `auto` unless set.'
  serilog-formatter:
    description: The formatter for Serilog file sinks, as `Type, Assembly`.
  max-risk:
    description: '`low` keeps medium-risk fixes out of suggestions, the patch and apply. `medium` unless set.'
  max-comments:
    description: The maximum number of open comments on one pull request. Further findings go to the summaries.
    default: '100'
  fail-on-findings:
    description: Fail the step when there is a finding. After an apply, only what is left counts.
    default: 'false'
  output-dir:
    description: Where the reports go, relative to the workspace.
    default: .
  sarif:
    description: Also write `report.sarif`.
    default: 'false'
  html:
    description: Also write `report.html`.
    default: 'false'
  catalog:
    description: Also write `catalog.json` and `catalog.md`, which list the events that the code under `path` logs.
    default: 'false'
  artifact-name:
    description: The name of the artifact with the reports. A name that is in use gets a suffix.
    default: structured-logs
  retention-days:
    description: How many days the artifact is kept. The repository's setting unless set.
  commit-message:
    description: The message of the commit that apply mode makes. The Action adds the number of fixes for each rule, and who requested them.
    default: Move to structured logging
  open-pull-request:
    description: In apply mode and for `apply-command`, push to a branch of the action's own and open a pull request.
    default: 'false'
  github-token:
    description: The token for reading the code, commenting and pushing.
    default: ${{ github.token }}

outputs:
  findings:
    description: The number of findings in the scope.
  files-changed:
    description: The number of files that the patch changes.
  report-path:
    description: The absolute path of `preview-report.json`.
  patch-path:
    description: The absolute path of `patch.diff`.
  artifact-id:
    description: The id of the artifact. Empty when none was uploaded.
  commit-sha:
    description: The commit that apply mode pushed. Empty when there was none.
  pull-request-url:
    description: The pull request that apply mode opened or updated. Empty when there was none.

runs:
  using: node24
  main: dist/index.js
