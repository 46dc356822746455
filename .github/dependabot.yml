version: 2
updates:
  # Packages are bundled, so an update also needs "npm run bundle". The checks say so when it is missing.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    groups:
      minor:
        update-types: [minor, patch]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
  # The loggers that the conformance run checks the fixes against.
  - package-ecosystem: nuget
    directories: [/__tests__/conformance/harness, /__tests__/conformance/sink-harness/App]
    schedule:
      interval: monthly
