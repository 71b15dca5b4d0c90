name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  electron:
    name: ${{ matrix.target }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        # Each package is built on its own kind of computer, so that npm installs the right addons.
        include:
          - { target: linux-x64, runner: ubuntu-24.04, display: xvfb-run -a }
          - { target: windows-x64, runner: windows-2025, display: '' }
          - { target: macos-arm64, runner: macos-15, display: '' }
          - { target: macos-x64, runner: macos-15-intel, display: '' }
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - name: Use a temporary folder whose path has no short names
        if: runner.os == 'Windows'
        run: printf 'TEMP=%s\nTMP=%s\n' "$RUNNER_TEMP" "$RUNNER_TEMP" >> "$GITHUB_ENV"
      - run: npm ci
      - name: Download Electron
        run: npx install-electron
      - name: Build
        id: build
        run: npm run build

      # A failing step does not hide what the later ones would find.
      - name: End-to-end tests under Electron
        run: ${{ matrix.display }} npm test -- --no-file-parallelism e2e/ electron/
        env:
          TONEWRIGHT_REQUIRE_ELECTRON: '1'
      - name: The package's files under Node
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        run: npm run check:desktop
      - name: Build the installers
        id: dist
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        run: npm run dist
      - name: Let Chromium's sandbox start, as the Debian package's AppArmor profile does
        if: ${{ !cancelled() && runner.os == 'Linux' }}
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - name: The packaged program under Electron, with its fuses set
        if: ${{ !cancelled() && steps.dist.outcome == 'success' }}
        run: ${{ matrix.display }} npm run check:desktop -- --built
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() && steps.dist.outcome == 'success' }}
        with:
          name: tonewright-${{ matrix.target }}
          if-no-files-found: error
          path: |
            release/*.deb
            release/*.AppImage
            release/*.dmg
            release/*.exe

  command:
    name: command on ${{ matrix.runner }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-24.04, windows-2025, macos-15]
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - run: npm run check:command
