# Whether the checks can still fail: each planted fault must be caught, and the tests must reach the code.
name: Planted faults and coverage
on:
  schedule:
    - cron: '17 9 * * 0'
  workflow_dispatch:
permissions:
  contents: read
jobs:
  measure:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 240
    strategy:
      fail-fast: false
      matrix:
        command: [mutants, coverage]
    steps:
      - uses: actions/checkout@v5
      - run: ./dev ${{ matrix.command }}
