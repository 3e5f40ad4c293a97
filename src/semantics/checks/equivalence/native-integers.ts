import {
  type ExpressionSyntax,
  hasSlot,
  type Node,
  type TypeSyntax,
  walkDownParentheses,
} from "../../../syntax/index.ts";
import type { Binder } from "../../binding/binder.ts";
import { isCallNode, resolveCall } from "../../binding/expressions/calls.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import type { DeclarationNode } from "../../flow/nullability/nullable-walker.ts";
import { isSubstitute } from "../../symbols/assembly-symbol.ts";
import { skimmedNodeOf } from "../../symbols/source/declaration.ts";
import type { CodeSymbol } from "../../symbols/symbols.ts";
import { findInType, type Type, unknown } from "../../symbols/types.ts";
import { COMPILER_SERVICES, findAttribute, keywordOf } from "../../symbols/well-known.ts";
import { changes, type Diagnostic, unproven } from "../verdict.ts";

/** `nint` or `IntPtr`. The binder holds both as one type, so the difference is read from where a value comes from. */
type Style = "keyword" | "struct";

/** The only types of a framework before .NET 7 that have `nint` in their signatures. */
const USERS_OF_KEYWORD = ["BitOperations", "Math", "NativeMemory", "NFloat", "CLong", "CULong", "Unsafe", "Vector"];

/** Refuses to take `nint` for `IntPtr`, or the other way round, where they are two types. */
export function checkNativeInteger(binder: Binder, type: Type): Diagnostic | undefined {
  if (!hasTwoForms(binder, type) || !/\bnu?int\b/.test(binder.tree.text)) return undefined;
  return unproven(unknown("before .NET 7, nint and IntPtr are different types"));
}

/** Before .NET 7 `nint` and `IntPtr` have different operators, so the written type must be the one that the value has. */
export function checkNativeVariable(
  binder: Binder,
  declaration: DeclarationNode,
  written: TypeSyntax,
  type: Type,
): Diagnostic | undefined {
  if (!hasTwoForms(binder, type)) return undefined;
  const [ours, theirs] = [styleOfType(written), styleOfSource(binder, declaration)];
  if (ours && theirs) return ours === theirs ? undefined : changes("nint and IntPtr are two types before .NET 7");
  if (binder.compilation.languageVersion < 9 && ours === "struct") return undefined;
  return unproven(unknown("nint and IntPtr are two types before .NET 7, and which the value has is not known"));
}

function hasTwoForms({ compilation }: Binder, type: Type): boolean {
  const isNative = (part: Type): boolean => keywordOf(part) === "nint" || keywordOf(part) === "nuint";
  return findInType(type, isNative) !== undefined && !compilation.unifiesNativeIntegers;
}

/** Undefined for a type that is written with both, or with neither. */
function styleOfType(type: Node): Style | undefined {
  const has = (word: RegExp): boolean => type.tokens().some(({ value }) => word.test(value));
  const hasKeyword = has(/^nu?int$/);
  if (hasKeyword === has(/^U?IntPtr$/)) return undefined;
  return hasKeyword ? "keyword" : "struct";
}

function styleOfSource(binder: Binder, declaration: DeclarationNode): Style | undefined {
  if (declaration.kind === "VariableDeclarator")
    return declaration.initializer && styleOfValue(binder, declaration.initializer.value);
  const owner = declaration.parent?.parent?.parent?.parent;
  const call = owner && isCallNode(owner) ? resolveCall(binder, owner) : undefined;
  const given = call?.kind === "call" && call.arguments.find(({ expression }) => expression === declaration.parent);
  return given ? styleOfSymbol(binder, given.parameter) : undefined;
}

function styleOfValue(binder: Binder, expression: ExpressionSyntax): Style | undefined {
  const value = walkDownParentheses(expression);
  if (hasSlot(value, "type")) return styleOfType(value.type);
  const bound = bind(binder, value);
  return bound.kind === "value" && bound.symbol ? styleOfSymbol(binder, bound.symbol) : undefined;
}

function styleOfSymbol(binder: Binder, symbol: CodeSymbol): Style | undefined {
  if (!("type" in symbol) || findInType(symbol.type, ({ kind }) => kind === "parameter")) return undefined;
  const node = skimmedNodeOf(symbol.declarations[0]);
  if (node?.kind === "VariableDeclarator" && node.parent?.kind === "VariableDeclaration")
    return node.parent.type.text === "var" ? styleOfSource(binder, node) : styleOfType(node.parent.type);
  if (node) {
    const type = hasSlot(node, "returnType") ? node.returnType : hasSlot(node, "type") && node.type;
    return type ? styleOfType(type) : undefined;
  }
  const member = symbol.kind === "parameter" ? symbol.owner : symbol;
  if (!member || member.kind === "local" || !member.containingType || symbol.kind === "local") return undefined;
  const { assembly, name } = member.containingType;
  // A newer framework that stands in for this one no longer records the difference.
  if (isSubstitute(assembly) && USERS_OF_KEYWORD.includes(name)) return undefined;
  return findAttribute(symbol.attributes, `${COMPILER_SERVICES}.NativeIntegerAttribute`) ? "keyword" : "struct";
}
