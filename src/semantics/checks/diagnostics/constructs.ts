import type { NodeKind } from "../../../syntax/index.ts";
import { memoized } from "../../../util/caches.ts";
import { ASSIGNMENT_RULES } from "./rules/assignment-rules.ts";
import { ATTRIBUTE_RULES } from "./rules/attribute-rules.ts";
import { CALL_RULES } from "./rules/call-rules.ts";
import { CAST_RULES } from "./rules/casts.ts";
import { CLS_RULES } from "./rules/cls-rules.ts";
import { CREATION_RULES } from "./rules/creation-rules.ts";
import { DECLARATION_RULES } from "./rules/declaration-rules.ts";
import { EXPRESSION_RULES } from "./rules/expression-rules.ts";
import { misuseOfFeature } from "./rules/feature-rules.ts";
import { MEMBER_RULES } from "./rules/member-rules.ts";
import { misuseOfModifiers } from "./rules/modifier-rules.ts";
import { OPERATOR_RULES } from "./rules/operand-rules.ts";
import { PATTERN_RULES } from "./rules/pattern-rules.ts";
import { REF_SAFETY_RULES } from "./rules/ref-safety.ts";
import { notProven, type Row, type Rule } from "./rules/rule.ts";
import { SIGNATURE_RULES } from "./rules/signature-rules.ts";
import { STATEMENT_RULES } from "./rules/statement-rules.ts";
import { TYPE_DECLARATION_RULES } from "./rules/type-declaration-rules.ts";
import { TYPE_RULES } from "./rules/type-rules.ts";

const ROWS: readonly Row[] = [
  EXPRESSION_RULES,
  ...TYPE_RULES,
  ...CALL_RULES,
  ...CREATION_RULES,
  ...CAST_RULES,
  ...OPERATOR_RULES,
  ...ASSIGNMENT_RULES,
  ...PATTERN_RULES,
  ...REF_SAFETY_RULES,
  ...STATEMENT_RULES,
  ...DECLARATION_RULES,
  ...SIGNATURE_RULES,
  ...MEMBER_RULES,
  ...TYPE_DECLARATION_RULES,
  ...ATTRIBUTE_RULES,
  CLS_RULES,
];

const isNotKnown: Rule = () => notProven("is a construct whose rules are not all known");

/**
 * The rules for a kind of node. A kind is known only if a row vouches for it. The rows that are for every expression,
 * statement or type add to what is known, and vouch for nothing.
 */
export const rulesFor: (kind: NodeKind) => readonly Rule[] = memoized((kind) => {
  const rows = ROWS.filter(({ kinds }) => kinds.includes(kind));
  const rules = [misuseOfFeature, misuseOfModifiers, ...rows.flatMap((row) => row.rules)];
  return rows.some(({ vouches }) => vouches) ? rules : [...rules, isNotKnown];
});
