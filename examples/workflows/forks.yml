# Posts suggestions on pull requests from forks, whose own runs have a read-only token.
# It follows the workflow in pull-request.yml, and must be on the default branch.
# Add no checkout or build step here: this job has a write token.
name: Structured logs for forks
on:
  workflow_run:
    workflows: [Structured logs]
    types: [completed]

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: structured-logs-${{ github.event.workflow_run.head_repository.full_name }}-${{ github.event.workflow_run.head_branch }}
  cancel-in-progress: true

jobs:
  suggest:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/structured-logs@v1
