# A rule in format version 1. This file must keep its meaning in every release, so never edit it.
version: 1
name: use-any
pattern: $ITEMS.Length > 0
where:
  ITEMS: [is IEnumerable<>, not string]
using: System.Linq
requires: NET
unsafe: false
to: $ITEMS.Any()
message: Use $ITEMS.Any(), s'il vous plaît.
examples:
  - before: |
      class Cart { bool HasItems(int[] ids) => ids.Length > 0; }
    after: |
      using System.Linq;

      class Cart { bool HasItems(int[] ids) => ids.Any(); }
  - before: |
      class Cart { bool HasName(string name) => name.Length > 0; }
