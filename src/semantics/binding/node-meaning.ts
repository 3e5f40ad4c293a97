import {
  type ExpressionSyntax,
  hasSlot,
  isBaseNamespaceDeclaration,
  isExpression,
  isKind,
  isName,
  isSimpleName,
  isType,
  type Node,
  type SimpleNameSyntax,
  type TypeSyntax,
} from "../../syntax/index.ts";
import { namespaceAround } from "../symbols/source/outline.ts";
import { invalid, type Type, type Unknown, unknown } from "../symbols/types.ts";
import type { Binder } from "./binder.ts";
import { type Bound, typeOfBound, value } from "./bound.ts";
import { targetTypeOf } from "./conversions/target-types.ts";
import { constructedType, isCallNode, resolveCall } from "./expressions/calls.ts";
import { deconstructedType } from "./expressions/deconstruction.ts";
import { bind } from "./expressions/expressions.ts";
import { localSymbol, variableValue } from "./expressions/locals.ts";
import { bindMemberOf, mayStandForType } from "./expressions/member-access.ts";
import { lookUpSimpleName } from "./lookup/simple-names.ts";
import {
  bindAliasQualifier,
  bindAttributeName,
  bindAttributeType,
  bindNamespaceOrType,
  bindType,
  isImplicitType,
  nameUse,
} from "./lookup/type-syntax.ts";

/** What any expression node means where it stands: `bind` is for those that stand where a value could. */
export function meaningOf(binder: Binder, node: ExpressionSyntax): Bound | undefined {
  const { parent } = node;
  if (!parent || !isType(node)) return bind(binder, node);
  if (isExpression(parent) && isLastNameOf(parent, node)) return meaningOf(binder, parent);
  if (parent.kind === "AliasQualifiedName") return bindAliasQualifier(binder, parent.alias);
  if (parent.kind === "Attribute") return bindAttributeName(binder, parent);
  if (isSimpleName(node) && isLabel(node)) return labelMeaning(binder, node);
  if (isBaseNamespaceDeclaration(parent))
    return { kind: "namespace", symbol: binder.compilation.namespace(namespaceAround(parent)) };
  const hidden = hiddenAfterIs(binder, node);
  if (hidden) return hidden;
  if (parent.kind === "IsExpression" && parent.right === node) return typeOrConstant(binder, node);
  if (!isTypePosition(node)) return bind(binder, node);
  if (isImplicitType(binder, node)) return { kind: "type", type: typeOfVar(binder, node) };
  const bound = bindNamespaceOrType(binder, node);
  if (bound.kind === "namespace" || parent.kind === "QualifiedName") return bound;
  return { ...(bound.kind === "type" && bound), kind: "type", type: bindType(binder, node) };
}

export function isLastNameOf(parent: Node, node: Node): boolean {
  switch (parent.kind) {
    case "QualifiedName":
      return parent.right === node;
    case "SimpleMemberAccessExpression":
    case "PointerMemberAccessExpression":
    case "MemberBindingExpression":
    case "AliasQualifiedName":
      return parent.name === node;
    default:
      return false;
  }
}

/** Whether only a type or a namespace can stand where this does. */
export function isTypePosition(node: TypeSyntax): boolean {
  const { parent } = node;
  if (!parent || !isName(node) || parent.tree !== node.tree) return true;
  switch (parent.kind) {
    case "QualifiedName":
    case "TypeArgumentList":
    case "UsingDirective":
    case "ExplicitInterfaceSpecifier":
    case "TypeParameterConstraintClause":
    case "ArrayType":
    case "PointerType":
    case "NullableType":
      return true;
    case "AsExpression":
      return parent.right === node;
    default:
      return (
        (hasSlot(parent, "type") && parent.type === node) ||
        (hasSlot(parent, "returnType") && parent.returnType === node)
      );
  }
}

function isLabel({ parent }: SimpleNameSyntax): boolean {
  if (parent?.kind === "NameColon") return parent.parent?.parent?.kind !== "PropertyPatternClause";
  return parent?.kind === "NameEquals" || parent?.kind === "GotoStatement";
}

/** The parameter that `name:` names, or the member that `Name =` sets in an attribute. Other labels mean nothing. */
function labelMeaning(binder: Binder, name: SimpleNameSyntax): Bound | undefined {
  const owner = name.parent?.parent?.parent?.parent;
  const isArgument =
    isKind(name.parent?.parent, "Argument", "AttributeArgument") &&
    name.parent.parent.parent?.kind !== "TupleExpression";
  if (!isArgument || !owner || !isCallNode(owner)) return undefined;
  if (owner.kind === "Attribute" && name.parent?.kind === "NameEquals") {
    return bindMemberOf(binder, value(bindAttributeType(binder, owner)), nameUse(binder, name, "value"));
  }
  const call = resolveCall(binder, owner);
  if (call?.kind !== "call") return call;
  const found = call.arguments.find(({ parameter }) => parameter.name === name.identifier.value);
  return found && { ...variableValue(found.parameter), type: found.type };
}

/** After `is`, a name is a type if it can be, and else a constant (§12.14.12). */
function typeOrConstant(binder: Binder, node: TypeSyntax): Bound {
  const type = bindNamespaceOrType(binder, node);
  if (type.kind !== "unknown") return type;
  if (node.kind !== "QualifiedName") return bind(binder, node);
  return bindMemberOf(binder, bindNamespaceOrType(binder, node.left), nameUse(binder, node.right, "value"));
}

/** A constant after `is` is an expression, so a variable or a member can hide the start of its dotted name. */
function hiddenAfterIs(binder: Binder, part: TypeSyntax): Unknown | undefined {
  let whole = part;
  while (whole.parent?.kind === "QualifiedName") whole = whole.parent;
  if (whole.kind !== "QualifiedName" || whole.parent?.kind !== "IsExpression") return undefined;
  const first = whole.firstToken.parent;
  if (first.kind !== "IdentifierName" || first.parent?.kind !== "QualifiedName") return undefined;
  const use = nameUse(binder, first, "value");
  const found = typeOrConstant(binder, whole).kind === "value" ? lookUpSimpleName(binder, use) : undefined;
  const isHidden = found?.kind === "value" ? !mayStandForType(binder, use, found) : found?.kind === "method-group";
  return isHidden ? invalid(`${use.name} is no type or namespace in an expression here`) : undefined;
}

/** The type that `var` stands for. */
function typeOfVar(binder: Binder, node: TypeSyntax): Type {
  const { parent } = node;
  switch (parent?.kind) {
    case "RefType":
    case "ScopedType":
      return typeOfVar(binder, parent);
    case "VariableDeclaration":
      return parent.variables[0] ? localSymbol(binder, parent.variables[0]).type : unknown("`var` declares nothing");
    case "ForEachStatement":
      return localSymbol(binder, parent).type;
    case "DeclarationExpression":
      return deconstructedType(binder, parent);
    default:
      return unknown("`var` cannot stand here");
  }
}

/** The type of an expression or of a type's syntax. One that takes its type from its place has that type, but for `null` and functions. */
export function typeOfNode(binder: Binder, node: ExpressionSyntax): Type | undefined {
  const bound = meaningOf(binder, node);
  if (!bound) return undefined;
  switch (bound.kind) {
    case "type":
      return bound.type;
    case "new":
      return node.kind === "ImplicitObjectCreationExpression"
        ? constructedType(binder, node)
        : targetTypeOf(binder, node);
    case "default":
      return targetTypeOf(binder, node);
    case "inferred":
      return deconstructedType(binder, node);
    case "tuple":
      return bound.type ?? (bound.parts.some(isInferred) ? deconstructedType(binder, node) : undefined);
    default:
      return typeOfBound(bound);
  }
}

function isInferred(bound: Bound): boolean {
  return bound.kind === "inferred" || (bound.kind === "tuple" && bound.parts.some(isInferred));
}
