# Suggests fixes on every pull request, and applies them all when someone who can push comments /fix-logs.
# Use it in place of pull-request.yml. Comments start it only once it is on the default branch.
# Add no checkout or build step here: this job has a write token.
name: Structured logs
on:
  pull_request:
  issue_comment:
    types: [created]

permissions:
  contents: write
  pull-requests: write

jobs:
  suggest:
    # The action checks the comment and its author itself. This only saves starting a runner.
    if: github.event_name != 'issue_comment' || contains(github.event.comment.body, '/fix-logs')
    runs-on: ubuntu-latest
    # A push cancels the preview before it. Each comment and each job of a matrix has a group of its own.
    concurrency:
      group: structured-logs-${{ github.event_name }}-${{ github.event.comment.id || github.event.pull_request.number }}-${{ strategy.job-index }}
      cancel-in-progress: true
    steps:
      - uses: OWNER/structured-logs@v1
        with:
          apply-command: /fix-logs
