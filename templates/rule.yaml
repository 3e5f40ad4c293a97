# yaml-language-server: $schema=PACKAGE/schema/codemod.schema.json
version: 1
name: NAME
pattern: $TEXT == null || $TEXT.Length == 0
where:
  TEXT: string
to: string.IsNullOrEmpty($TEXT)
message: Use string.IsNullOrEmpty($TEXT).
examples:
  - before: |
      class Form
      {
          bool IsBlank(string name) => name == null || name.Length == 0;
          bool IsBlank(int[] scores) => scores == null || scores.Length == 0;
      }
    after: |
      class Form
      {
          bool IsBlank(string name) => string.IsNullOrEmpty(name);
          bool IsBlank(int[] scores) => scores == null || scores.Length == 0;
      }
