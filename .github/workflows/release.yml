name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Test the command line
        run: dotnet test tests/Canon.LanguageServer.Tests --filter "FullyQualifiedName~.Tests.Cli.|FullyQualifiedName~.Tests.Files."

  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: .ci/release
        env:
          RELEASE_TAG: ${{ github.ref_name }}
      - name: Check a paper with the Linux archive, in a container that has no .NET
        run: |
          mkdir artifacts/unpacked
          tar -xzf artifacts/release/canon-*-linux-x64.tar.gz -C artifacts/unpacked --strip-components 1
          docker run --rm -v "$PWD:/canon:ro" -w /canon debian:stable-slim artifacts/unpacked/canon check examples
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: artifacts/release
      - uses: actions/upload-pages-artifact@v3
        with:
          path: artifacts/site

  publish:
    needs: [test, build]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes ./*
        env:
          GH_TOKEN: ${{ github.token }}

  site:
    needs: publish
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
