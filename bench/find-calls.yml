# For ast-grep. It only finds calls by their shape: it looks up no type and writes no fix.
id: built-log-message
language: csharp
rule:
  kind: invocation_expression
  all:
    - has:
        field: function
        regex: \.(Log\w*|Verbose|Debug|Information|Info|Warn|Warning|Error|Fatal|Trace)$
    - has:
        kind: argument_list
        has:
          kind: argument
          has:
            any:
              - kind: interpolated_string_expression
              - kind: binary_expression
              - { kind: invocation_expression, regex: '^[sS]tring\.Format' }
