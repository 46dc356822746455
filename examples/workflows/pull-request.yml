# Suggests fixes on every pull request. Replace OWNER with the account that hosts the action.
name: Structured logs
on: pull_request

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: structured-logs-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  suggest:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/structured-logs@v1
