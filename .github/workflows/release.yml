# Releases the version in package.json from the chosen commit: checks it, publishes vX.Y.Z and moves vX.
# GitHub refuses the workflow's own token a push that it sees as a change to workflow files, which moving a tag can be.
# For that case, install an App with the contents and workflows permissions, and set the variable RELEASE_APP_CLIENT_ID
# and the secret RELEASE_APP_KEY.
name: Release
on: workflow_dispatch

permissions: {}

concurrency: release

jobs:
  check:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - name: Check that OWNER is filled in
        run: node scripts/set-owner.js --check
      - run: npm ci
      - name: Check that dist/ is what the source builds
        run: |
          npm run bundle
          git status --short dist
          test -z "$(git status --porcelain dist)"
      - run: npm test

  # This job can write, so it installs nothing, runs none of the project's code and takes nothing from the job above.
  publish:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - id: app
        if: vars.RELEASE_APP_CLIENT_ID != ''
        uses: actions/create-github-app-token@v3
        with:
          client-id: ${{ vars.RELEASE_APP_CLIENT_ID }}
          private-key: ${{ secrets.RELEASE_APP_KEY }}
      - name: Publish the release, and move the major tag unless a newer release has it
        env:
          GH_TOKEN: ${{ steps.app.outputs.token || github.token }}
        run: |
          tag="v$(jq --raw-output .version package.json)"
          if ! [[ "$tag" =~ ^v[0-9]+\.[0-9]+\.[0-9]+$ ]]; then
            echo "The version in package.json must be three numbers, such as 1.2.0."
            exit 1
          fi
          # The tag is already there when a run that failed halfway is repeated.
          git tag "$tag" 2>/dev/null || true
          if [ "$(git rev-parse "$tag^{commit}")" != "$GITHUB_SHA" ]; then
            echo "$tag has been released from another commit. Raise the version in package.json."
            exit 1
          fi
          gh auth setup-git
          git push origin "refs/tags/$tag"
          gh release view "$tag" >/dev/null 2>&1 || gh release create "$tag" --verify-tag --generate-notes

          major="${tag%%.*}"
          newest="$(git tag --list "$major.*" --sort=-version:refname | grep -v -- - | head -n 1)"
          if [ "$newest" = "$tag" ]; then
            git tag --force "$major" "$GITHUB_SHA"
            git push --force origin "refs/tags/$major"
          fi
