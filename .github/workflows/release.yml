name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

# The compiler that test.yml checks with.
env:
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  test:
    uses: ./.github/workflows/test.yml

  publish:
    needs: test
    # Mozilla rebuilds the package on this kind of host, and the wasm differs between hosts.
    runs-on: ubuntu-24.04-arm
    timeout-minutes: 60
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --target wasm32-unknown-unknown
      - run: cargo xtask release --tag "$GITHUB_REF_NAME"
      - run: >-
          gh release create "$GITHUB_REF_NAME" dist/release/*
          --verify-tag --title "Inner Circle ${GITHUB_REF_NAME#v}" --notes-file dist/release-notes.md
        env:
          GH_TOKEN: ${{ github.token }}
