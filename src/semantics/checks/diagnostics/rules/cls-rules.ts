import type { Node } from "../../../../syntax/index.ts";
import { symbolDeclaredBy } from "../../../binding/node-symbols.ts";
import type { MemberSymbol, TypeSymbol } from "../../../symbols/symbols.ts";
import { clsFaultOfName, clsFaultOfSignature } from "../../declarations/cls-compliance.ts";
import { classRow, type Row, type Rule, warning } from "./rule.ts";

const DECLARATIONS = classRow<Node>("MemberDeclaration", warningOf(clsFaultOfName), warningOf(clsFaultOfSignature));

/** They add to the rules of each kind of declaration, and vouch for none. */
export const CLS_RULES: Row = { ...DECLARATIONS, kinds: [...DECLARATIONS.kinds, "VariableDeclarator"], vouches: false };

function warningOf(faultOf: (member: MemberSymbol | TypeSymbol) => string | undefined): Rule {
  return (binder, node) => {
    if (node.tree !== binder.tree || !binder.compilation.assembly.isClsCompliant) return false;
    const symbol = symbolDeclaredBy(binder, node);
    const fault = symbol && "accessibility" in symbol ? faultOf(symbol) : undefined;
    return fault && warning(fault);
  };
}
