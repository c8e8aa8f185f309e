# Tests Stemscope and makes its installer, on each system.
name: Build
on: [push, pull_request]
permissions:
  contents: read
jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-2022, macos-15, macos-15-intel]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: scripts/test
      - run: scripts/package ${{ runner.os == 'Linux' && 'linux-x86_64' || '' }}
      - uses: actions/upload-artifact@v4
        with:
          name: stemscope-${{ matrix.os }}
          path: dist/
