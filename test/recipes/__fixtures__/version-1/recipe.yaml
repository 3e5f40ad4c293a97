# Every key of format version 1. This file must keep its meaning in every release, so never edit it.
$schema: ../../../../schema/codemod.schema.json
version: 1
name: all-keys
description: A recipe with each kind of step.
exclude: Left.cs
steps:
  - run: ./rule.yaml
  - name: built-in
    run: rewrite
    include: ["Form.cs", "Left.cs"]
    options:
      pattern: Twice($X)
      where: ["X: int"]
      to: $X + $X
      unsafe: true
  - steps:
      - pattern: Twice(1)
        to: 0x10
      - pattern: Trace($$$_);
        kind: statements
        to: ''
