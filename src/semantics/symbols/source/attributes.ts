import type { AttributeListSyntax, AttributeSyntax } from "../../../syntax/index.ts";
import { NONE } from "../../../util/collections.ts";
import type { Binder } from "../../binding/binder.ts";
import { constantOf } from "../../binding/bound.ts";
import { bind } from "../../binding/expressions/expressions.ts";
import { bindAttributeType } from "../../binding/lookup/type-syntax.ts";
import type { AttributeUse, Constant } from "../symbols.ts";
import { dottedName } from "./outline.ts";

/** The attributes in the lists, those on a return value too, but not those on a backing field. */
export function attributesOf(binder: Binder, lists: readonly AttributeListSyntax[]): readonly AttributeUse[] {
  if (lists.length === 0) return NONE;
  return lists
    .filter(({ target, parent }) => target?.identifier.text !== "field" || parent?.kind === "FieldDeclaration")
    .flatMap(({ attributes }) => attributes.map((attribute) => attributeUse(binder, attribute)));
}

export function attributeUse(binder: Binder, attribute: AttributeSyntax): AttributeUse {
  return {
    get name(): string {
      const type = bindAttributeType(binder, attribute);
      return type.kind === "named"
        ? type.definition.fullName
        : dottedName(attribute.name).replace(/(Attribute)?$/, "Attribute");
    },
    get arguments(): (Constant | undefined)[] {
      return (attribute.argumentList?.arguments ?? [])
        .filter(({ nameEquals }) => !nameEquals)
        .map(({ expression }) => constantOf(bind(binder, expression)));
    },
  };
}
