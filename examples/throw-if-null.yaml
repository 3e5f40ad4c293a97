# yaml-language-server: $schema=../schema/codemod.schema.json
version: 1
name: throw-if-null
description: |
  Null checks become ArgumentNullException.ThrowIfNull, which came with .NET 6. A site that is also
  compiled for an older framework is skipped. ThrowIfNull compares references, so review a class whose
  own == calls more values null.
steps:
  - name: is null
    pattern: if ($X is null) throw new System.ArgumentNullException(nameof($X));
    # A struct would be boxed.
    where: &reference
      X: class
    requires: NET6_0_OR_GREATER
    to: &throw System.ArgumentNullException.ThrowIfNull($X);

  - name: equals null
    pattern: if ($X == null) throw new System.ArgumentNullException(nameof($X));
    where: *reference
    requires: NET6_0_OR_GREATER
    to: *throw

  - name: null equals
    pattern: if (null == $X) throw new System.ArgumentNullException(nameof($X));
    where: *reference
    requires: NET6_0_OR_GREATER
    to: *throw

  - name: ReferenceEquals
    pattern: if (object.ReferenceEquals($X, null)) throw new System.ArgumentNullException(nameof($X));
    where: *reference
    requires: NET6_0_OR_GREATER
    to: *throw
