# Copy this to .github/workflows/ in your repository, and set FUNCTION and LMSR_REPOSITORY below. They
# stand in this file because a pull request from a fork does not get a repository's variables.
name: Least rotation
on:
  push:
  pull_request:
  schedule:
    - cron: "17 3 * * *"
permissions:
  contents: read
env:
  FUNCTION: src/mine.py:least_rotation
  LMSR_REPOSITORY: OWNER/lmsr # The repository from which you get lmsr.
jobs:
  check:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 60
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git python3
      - uses: actions/checkout@v5
      - uses: actions/checkout@v5
        with:
          repository: ${{ env.LMSR_REPOSITORY }}
          path: .lmsr
      - name: Install lmsr
        run: .lmsr/dev build && install .lmsr/build/lmsr /usr/local/bin/
      - name: Fetch earlier failures, which run first
        uses: actions/cache/restore@v4
        with:
          path: lmsr-failures
          key: lmsr-failures-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: lmsr-failures-
      - name: Check, and at night go on fuzzing with a new seed
        env:
          SEED: ${{ github.event_name == 'schedule' && github.run_id || 0 }}
          DURATION: ${{ github.event_name == 'schedule' && 1800 || 0 }}
        run: >
          lmsr check --call "$FUNCTION" --exhaustive 9 --fail-on-slow
          --seed "$SEED" --for "$DURATION" --save lmsr-failures --junit lmsr.xml
      - uses: actions/cache/save@v4
        if: failure()
        with:
          path: lmsr-failures
          key: lmsr-failures-${{ github.run_id }}-${{ github.run_attempt }}
      - uses: actions/upload-artifact@v6
        if: always()
        with:
          name: lmsr
          path: |
            lmsr.xml
            lmsr-failures
