import type { CodeSymbol } from "../../symbols/symbols.ts";

/** An error or a warning that a declaration has because of its name. */
export interface DeclarationDiagnostic {
  readonly code: "name-collision" | "hides-member" | "reserved-name" | "new-warning";
  /** A clause about the declaration, such as "has the name of its type". */
  readonly reason: string;
  /** What it collides with. */
  readonly other?: CodeSymbol;
}

export function collision(reason: string, other?: CodeSymbol): DeclarationDiagnostic {
  return { code: "name-collision", reason, other };
}
