import type { ConversionOperatorDeclarationSyntax, OperatorDeclarationSyntax } from "../../../syntax/index.ts";

/** The metadata names of operators (§15.10), without `op_`. */
export const BINARY_OPERATORS: Readonly<Record<string, string>> = {
  "+": "Addition",
  "-": "Subtraction",
  "*": "Multiply",
  "/": "Division",
  "%": "Modulus",
  "&": "BitwiseAnd",
  "|": "BitwiseOr",
  "^": "ExclusiveOr",
  "<<": "LeftShift",
  ">>": "RightShift",
  ">>>": "UnsignedRightShift",
  "==": "Equality",
  "!=": "Inequality",
  "<": "LessThan",
  ">": "GreaterThan",
  "<=": "LessThanOrEqual",
  ">=": "GreaterThanOrEqual",
};

export const UNARY_OPERATORS: Readonly<Record<string, string>> = {
  "+": "UnaryPlus",
  "-": "UnaryNegation",
  "!": "LogicalNot",
  "~": "OnesComplement",
  "++": "Increment",
  "--": "Decrement",
  true: "True",
  false: "False",
};

export function operatorName(node: OperatorDeclarationSyntax | ConversionOperatorDeclarationSyntax): string {
  const prefix = node.checkedKeyword ? "op_Checked" : "op_";
  if (node.kind === "ConversionOperatorDeclaration") {
    return prefix + (node.implicitOrExplicitKeyword.text === "implicit" ? "Implicit" : "Explicit");
  }
  const { text } = node.operatorToken;
  const count = node.parameterList.parameters.length;
  if (count === 0) return `${prefix}${UNARY_OPERATORS[text]}Assignment`;
  const plain = (count === 1 ? UNARY_OPERATORS : BINARY_OPERATORS)[text];
  if (plain) return prefix + plain;
  const compound = { "*=": "Multiplication" }[text] ?? BINARY_OPERATORS[text.slice(0, -1)];
  return `${prefix}${compound}Assignment`;
}
