name: Test and deploy

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 20, cache: npm }
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v6
        with: { name: test-results, path: test-results, if-no-files-found: ignore }

  smoke:
    runs-on: ubuntu-latest
    # Debian packages both browsers. Ubuntu's Firefox is a snap.
    container: node:20-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - run: npm run smoke
      - if: failure()
        uses: actions/upload-artifact@v6
        with: { name: smoke-results, path: test-results, if-no-files-found: ignore }

  deploy:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [test, smoke]
    runs-on: ubuntu-latest
    concurrency: deploy
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 20, cache: npm }
      - name: Install butler
        working-directory: ${{ runner.temp }}
        run: |
          curl --fail --location --output butler.zip https://broth.itch.zone/butler/linux-amd64/LATEST/archive/default
          unzip butler.zip -d butler
          chmod +x butler/butler
          echo "$PWD/butler" >> "$GITHUB_PATH"
      - run: npm run deploy
        env:
          ITCH_TARGET: ${{ vars.ITCH_TARGET }}
          BUTLER_API_KEY: ${{ secrets.BUTLER_API_KEY }}
