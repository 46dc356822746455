# Applies the fixes on request: to the chosen branch, or to a pull request's branch.
name: Apply structured logs
on:
  workflow_dispatch:
    inputs:
      pull-request:
        description: The number of a pull request. Leave it empty for the whole branch.
      open-pull-request:
        description: Open a pull request, and do not push to the branch itself
        type: boolean
        default: true
      max-risk:
        description: The riskiest fixes to apply
        type: choice
        options: [low, medium]

permissions:
  contents: write
  pull-requests: write

concurrency: structured-logs-apply

jobs:
  apply:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/structured-logs@v1
        with:
          mode: apply
          pull-request: ${{ inputs.pull-request }}
          open-pull-request: ${{ inputs.open-pull-request }}
          max-risk: ${{ inputs.max-risk }}
