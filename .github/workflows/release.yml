# After CI passes on main: opens a pull request for pending changesets, or publishes the versions that are new.
name: Release
on:
  workflow_run:
    workflows: [CI]
    types: [completed]
    branches: [main]
concurrency: release
permissions:
  contents: write
  pull-requests: write
  # For npm's trusted publishing, which needs no stored token.
  id-token: write
jobs:
  release:
    if: github.event.workflow_run.conclusion == 'success' && github.event.workflow_run.event == 'push'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          # Trusted publishing needs npm 11.5.1 or later, which this brings.
          node-version: 24
      # Version 2 of the action needs Changesets 3, which does not run on Node 20.
      - uses: changesets/action@v1
        with:
          version: node scripts/run.js release:version
          publish: node scripts/run.js release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
