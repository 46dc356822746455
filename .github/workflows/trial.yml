# Tries the committed Action on a scratch pull request, which it then closes. Start it from the Actions tab.
# It needs the repository setting "Allow GitHub Actions to create and approve pull requests".
# This workflow has itself not been run on github.com. Its script has been run only against the tests' stand-in.
name: Try on GitHub
on: workflow_dispatch

permissions:
  contents: write
  pull-requests: write

jobs:
  trial:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/trial
