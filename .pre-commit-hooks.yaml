# For https://pre-commit.com. As a script the committed bundle runs as it is, where `language: node` would first
# install every tool that builds it.
- id: structured-logs
  name: structured-logs
  description: Checks the staged lines for log calls that build their message.
  language: script
  entry: dist/cli.js --check --staged
  files: &files '(?i)\.(cs|razor|cshtml)$|(^|/)appsettings[^/]*\.json$'
  pass_filenames: false

- id: structured-logs-files
  name: structured-logs
  description: Checks whole files for log calls that build their message.
  language: script
  entry: dist/cli.js --check --no-reports
  files: *files
  require_serial: true
