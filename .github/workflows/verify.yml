name: Deep verification
on:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read
jobs:
  verify:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3]
    steps:
      - uses: actions/checkout@v5
      - run: ./dev run verify --deep --shard ${{ matrix.shard }}/3 --junit verify.xml
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: verify-${{ matrix.shard }}
          path: verify.xml
  lean:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: ./dev lean
