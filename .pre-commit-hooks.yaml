- id: shellmend
  name: shellmend
  description: Apply the safe fixes to shell scripts.
  entry: shellmend --write
  language: node
  types: [shell]
  # One process sees every sourced file as it was before the run, and uses threads where they pay.
  require_serial: true

- id: shellmend-check
  name: shellmend (check)
  description: Show the safe fixes to shell scripts as a diff, and fail if there are any.
  entry: shellmend --check --format diff
  language: node
  types: [shell]
  require_serial: true
