# For whoever hosts the repository on GitHub. It passes actionlint, but it has not been run.
name: build
on: [push, pull_request]
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      # The last version is the default. NewestJavaTest finds the other by JAVA_HOME_25_X64.
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: |
            25
            17
          cache: maven
      # Ubuntu forbids the user namespaces that Chromium's sandbox needs.
      - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: .ci/run
      - uses: actions/upload-artifact@v7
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
    timeout-minutes: 45
    defaults:
      run: {shell: bash}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: ./mvnw -B -Dquick package
      - uses: actions/download-artifact@v7
        with: {name: packages, path: target/packages}
      - working-directory: target/packages
        run: |
          ${{ matrix.unpack }}
          ${{ matrix.run }} reduce ../../examples/zurich-1927 | grep -F '+3.98 s'
          ${{ matrix.run }} star 'α UMi' --at 2020-01-01 | grep Polaris
