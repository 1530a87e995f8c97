name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20 # the oldest that the pod supports
      - run: .ci/run
        env:
          CHROMIUM_PATH: /usr/bin/google-chrome # the runner's own; Ubuntu's chromium package is a snap
