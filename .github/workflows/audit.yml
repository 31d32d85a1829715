name: audit

on: [push, pull_request]

permissions:
  contents: read

jobs:
  step:
    name: step ${{ matrix.step }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        step: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    steps:
      - uses: actions/checkout@v6
      - run: python3 -m checker certificates/jeandel-rao --theorem jeandel-rao --step ${{ matrix.step }}

  everything:
    name: the theorems in Python and in Coq, a fresh proof and the tests
    runs-on: ubuntu-latest
    # It has Coq 8.16 and Python 3.11, which .ci/run installs.
    container: debian:12
    steps:
      - uses: actions/checkout@v6
      - run: bash .ci/run
