# Whether the checks can still fail: each planted fault must be caught, and the tests must reach the code.
# The long tests run here too, since .ci/run leaves out two of them. So does the long test of the
# translator, on new programs each week.
name: Weekly checks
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
        command:
          - mutants
          - coverage
          - test-long
          - translator --seed "${GITHUB_RUN_NUMBER}00000"
    steps:
      - uses: actions/checkout@v5
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: ./dev ${{ matrix.command }}
