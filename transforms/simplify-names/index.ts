import { defineTransform, type VisitContext } from "../../src/api.ts";
import { simplifyCrefs } from "./crefs.ts";
import { nameOf, type Qualified } from "./qualified-names.ts";
import { dropQualifier, keepFrom } from "./qualifiers.ts";

export default defineTransform({
  name: "simplify-names",
  summary: "Drop `this.` and other qualifiers where a name means the same without them.",
  description: `One fix drops as much of a qualifier as can go. A qualifier that is needed stays and is not reported; one that could go
but for a comment, another configuration or something unknown is reported as skipped. No \`using\` directive is added or changed.
In a \`cref\`, the name before the parameter list is simplified too, unless its qualifier has type arguments.

| key | change | rule |
| --- | --- | --- |
| \`this\` | \`this.size\` to \`size\` | IDE0003 |
| \`type:System.Text.StringBuilder\` | \`System.Text.StringBuilder\` to \`StringBuilder\` | IDE0001 |
| \`type:System.Int32\` | \`System.Int32\` to \`int\` | IDE0001 |
| \`member:Room.Limit\` | \`Room.Limit\` to \`Limit\` | IDE0002 |

A key has the name as it is written, without type arguments. \`--key "type:*"\` selects all type names.`,
  example: {
    before: `using System.Text;

class Page
{
    const System.Int32 Width = 80;
    readonly System.Text.StringBuilder text = new(Page.Width);
    int Room(int text) => this.text.Length - text;
    bool IsFull => this.Room(0) == 0;
}
`,
    after: `using System.Text;

class Page
{
    const int Width = 80;
    readonly StringBuilder text = new(Width);
    int Room(int text) => this.text.Length - text;
    bool IsFull => Room(0) == 0;
}
`,
  },
  diagnostics: ["IDE0001", "IDE0002", "IDE0003"],
  styleOptions: ["field", "property", "method", "event"].map((kind) => `dotnet_style_qualification_for_${kind}`),
  keepsIL: true,
  visit: {
    CompilationUnit: simplifyCrefs,
    QualifiedName: dropQualifier,
    AliasQualifiedName: dropQualifier,
    SimpleMemberAccessExpression(access, context) {
      if (access.expression.kind === "ThisExpression") dropThis(access, context);
      else dropQualifier(access, context);
    },
  },
});

function dropThis(access: Qualified, { model, offer }: VisitContext): void {
  const found = model.lookUp(nameOf(access));
  const kind = "kind" in found ? undefined : found[0]?.kind;
  if (kind === "local" || kind === "parameter") return;
  const preference = { setting: `dotnet_style_qualification_for_${kind}`, value: "false", isDefault: true };
  const edits = [keepFrom(access, access)];
  offer({ at: access, key: "this", edits, keeps: "meaning", optional: true, diagnostic: "IDE0003", preference });
}
