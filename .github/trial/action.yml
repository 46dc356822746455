name: Trial
description: Tries the built Action on a scratch pull request. It is an action itself, as only those may upload artifacts.
inputs:
  github-token:
    description: A token that can write contents and pull requests.
    default: ${{ github.token }}
runs:
  using: node24
  main: trial.js
