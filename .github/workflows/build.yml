# For whoever hosts the repository on GitHub. This workflow has not been run.
name: build
on: [push, pull_request]
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: packages
          path: releng/org.plumbline.product/target/products/plumbline?*.*

  # The workbench's tests need an X server, so these systems run the plain tests, and the package that Linux built.
  others:
    needs: linux
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: windows-latest, unpack: unzip -q plumbline-win32.win32.x86_64.zip, run: plumbline/plumbline.exe}
          - {os: macos-latest, unpack: tar xzf plumbline-macosx.cocoa.aarch64.tar.gz, run: plumbline.app/Contents/Eclipse/plumbline}
    runs-on: ${{ matrix.os }}
    defaults:
      run: {shell: bash}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: ./mvnw -B -Dquick -DskipTests package
      - run: releng/unit
      - uses: actions/download-artifact@v4
        with: {name: packages, path: target/packages}
      - working-directory: target/packages
        run: |
          ${{ matrix.unpack }}
          ${{ matrix.run }} reduce ../../examples/zurich-1927 | grep -F '+3.98 s'
          ${{ matrix.run }} star 'α UMi' --at 2020-01-01 | grep Polaris
