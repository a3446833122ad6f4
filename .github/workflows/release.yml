name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions: {}

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: read
    outputs:
      tag: ${{ steps.version.outputs.tag }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      # Started with the button, it releases the version of its branch: from that version's tag, if there is one.
      - id: version
        run: |
          tag=v$(dotnet msbuild src/Lockers.Cli -getProperty:Version)
          if [ "$GITHUB_REF_TYPE" = tag ]; then tag=$GITHUB_REF_NAME; fi
          if git show-ref --quiet --tags "$tag"; then git checkout --quiet "refs/tags/$tag"; fi
          echo "tag=$tag" >>"$GITHUB_OUTPUT"
      - run: dotnet test
      - run: .ci/release "$TAG"
        env:
          TAG: ${{ steps.version.outputs.tag }}
      - uses: actions/upload-artifact@v6
        with:
          name: release
          path: artifacts/release

  # A job of its own, so that no package that the build runs may write to the repository.
  publish:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: release
      # An immutable release takes no files once it is published, so it is a draft until it has them.
      - run: |
          gh release view "$TAG" || gh release create "$TAG" --draft --target "$GITHUB_SHA" --generate-notes
          gh release upload "$TAG" ./* --clobber
          gh release edit "$TAG" --draft=false
        env:
          TAG: ${{ needs.build.outputs.tag }}
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
