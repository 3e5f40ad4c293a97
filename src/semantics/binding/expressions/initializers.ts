import { isAssignmentExpression, isBaseObjectCreationExpression, type Node } from "../../../syntax/index.ts";
import { type Type, unknown } from "../../symbols/types.ts";
import type { Binder } from "../binder.ts";
import { requireType } from "../bound.ts";
import { constructedType } from "./calls.ts";
import { bind } from "./expressions.ts";

/** The type of the object that an object, collection or `with` initializer fills. */
export function initializedType(binder: Binder, initializer: Node | undefined): Type {
  const owner = initializer?.parent;
  if (owner && isBaseObjectCreationExpression(owner)) return constructedType(binder, owner);
  if (owner?.kind === "WithExpression") return requireType(bind(binder, owner.expression));
  return owner && isAssignmentExpression(owner)
    ? requireType(bind(binder, owner.left))
    : unknown("an initializer has no object");
}

/** The initializer in which a name stands on the left of `=`, as a member of the object being filled. */
export function initializerNaming(name: Node): Node | undefined {
  const assignment = name.parent;
  if (assignment?.kind !== "SimpleAssignmentExpression" || assignment.left !== name) return undefined;
  const initializer = assignment.parent;
  return initializer?.kind === "ObjectInitializerExpression" || initializer?.kind === "WithInitializerExpression"
    ? initializer
    : undefined;
}
