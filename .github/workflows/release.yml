# Publishing a release such as v1.2.3 moves the tag v1 to it.
name: Release
on:
  release:
    types: [released]

permissions:
  contents: write

concurrency: release

jobs:
  move-major-tag:
    runs-on: ubuntu-latest
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - name: Check that the tag, the version and dist/ agree
        run: |
          npm ci
          npm run bundle
          test -z "$(git status --porcelain dist)"
          test "$TAG" = "v$(node dist/cli.js --version)"
      - name: Move the major tag, unless a newer release has it
        run: |
          major="${TAG%%.*}"
          newest="$(git tag --list "$major.*" --sort=-version:refname | grep -v -- - | head -n 1)"
          if [ "$newest" = "$TAG" ]; then
            git tag --force "$major" "$TAG^{commit}"
            git push --force origin "refs/tags/$major"
          fi
