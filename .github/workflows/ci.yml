name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - uses: hashicorp/setup-terraform@v4
        with:
          terraform_version: 1.11.4
          terraform_wrapper: false
      - run: bash .ci/run

  action:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - name: A harmless change passes
        uses: ./
        with:
          plan-file: fixtures/append-zone/plan.json
          comment-pr: never
      - name: A shift blocks
        id: shift
        uses: ./
        continue-on-error: true
        with:
          plan-file: fixtures/remove-middle-zone/plan.json
          working-directory: fixtures/remove-middle-zone/after
          comment-pr: never
      - name: It found the losses, and its patch applies
        env:
          OUTCOME: ${{ steps.shift.outcome }}
          LOSSES: ${{ steps.shift.outputs.num-avoidable }}
          PATCH: ${{ steps.shift.outputs.patch-file }}
        run: |
          test "$OUTCOME $LOSSES" = "failure 7"
          git apply --check "$PATCH"
