# For https://pre-commit.com. As a script the committed bundle runs as it is, where `language: node` would first
# install every tool that builds it.
- id: structured-logs
  name: structured-logs
  description: Checks the staged lines for log messages that use string interpolation or concatenation.
  language: script
  entry: dist/cli.js --check --staged
  files: &files '(?i)\.(cs|razor|cshtml|nlog)$|(^|/)(appsettings[^/]*\.json|nlog[^/]*\.(config|json)|(app|web)\.config)$'
  pass_filenames: false

- id: structured-logs-files
  name: structured-logs
  description: Checks whole files for log messages that use string interpolation or concatenation.
  language: script
  entry: dist/cli.js --check --no-reports
  files: *files
  require_serial: true
