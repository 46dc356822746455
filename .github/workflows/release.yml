# Publishing a release such as v1.2.3 moves the tag v1 to it.
# GitHub refuses the workflow's own token a push that it sees as a change to workflow files, which moving a tag can be.
# For that case, install an App with the contents and workflows permissions, and set the variable RELEASE_APP_ID and the
# secret RELEASE_APP_KEY.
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
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - name: Check that the tag, the version and dist/ agree
        run: |
          npm ci
          npm run bundle
          test -z "$(git status --porcelain dist)"
          test "$TAG" = "v$(node dist/cli.js --version)"
      - id: app
        if: vars.RELEASE_APP_ID != ''
        uses: actions/create-github-app-token@v2
        with:
          app-id: ${{ vars.RELEASE_APP_ID }}
          private-key: ${{ secrets.RELEASE_APP_KEY }}
      - name: Move the major tag, unless a newer release has it
        env:
          GH_TOKEN: ${{ steps.app.outputs.token || github.token }}
        run: |
          major="${TAG%%.*}"
          newest="$(git tag --list "$major.*" --sort=-version:refname | grep -v -- - | head -n 1)"
          if [ "$newest" = "$TAG" ]; then
            git tag --force "$major" "$TAG^{commit}"
            gh auth setup-git
            git push --force origin "refs/tags/$major"
          fi
