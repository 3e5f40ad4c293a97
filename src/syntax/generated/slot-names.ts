// Generated from src/syntax/grammar.ts by scripts/generate-syntax.ts. Do not edit.
// biome-ignore-all format: one line to a class keeps the file short

/** The name of every slot, so that starting up need not read the whole grammar table. */
export const SLOT_NAMES: readonly string[] = `
  accessorList accessors alias aliasKeyword alignmentClause allowsKeyword argumentList arguments arms arrowToken
  ascendingOrDescendingKeyword asteriskToken attributeLists attributes awaitKeyword baseList block body breakKeyword
  byExpression byKeyword callingConvention callingConventions caseOrDefaultKeyword catchKeyword catches checkedKeyword
  classOrStructKeyword clauses closeBraceToken closeBracketToken closeParenToken colonColonToken colonToken comma
  commaToken commas condition constraintClauses constraints contents continuation continueKeyword declaration default
  defaultKeyword delegateKeyword designation doKeyword dotDotToken dotToken elementType elements else elseKeyword
  endOfFileToken enumKeyword equalsGreaterThanToken equalsKeyword equalsToken equalsValue eventKeyword
  explicitInterfaceSpecifier expression expressionBody expressionColon expressions externKeyword externs filter
  filterExpression finally finallyKeyword firstSemicolonToken fixedKeyword forEachKeyword forKeyword formatClause
  formatStringToken fromClause fromKeyword globalKeyword gotoKeyword governingExpression greaterThanToken
  groupExpression groupKeyword identifier ifKeyword implicitOrExplicitKeyword inExpression inKeyword incrementors
  initializer initializers into intoKeyword isKeyword joinKeyword keyword labels left leftExpression leftOperand
  lessThanToken letKeyword lockKeyword managedOrUnmanagedKeyword members modifiers name nameColon nameEquals
  namespaceKeyword namespaceOrType newKeyword omittedArraySizeExpressionToken omittedTypeArgumentToken onKeyword
  openBraceToken openBracketToken openParenToken operand operatorKeyword operatorToken orderByKeyword orderings
  parameter parameterList parameters pattern patterns positionalPatternClause propertyPatternClause questionToken
  rankSpecifiers readOnlyKeyword refKeyword refKindKeyword returnKeyword returnOrBreakKeyword returnType right
  rightExpression rightOperand scopedKeyword secondSemicolonToken sections selectKeyword selectOrGroup semicolonToken
  sizes stackAllocKeyword statement statements staticKeyword stringEndToken stringStartToken structKeyword subpatterns
  switchKeyword target textToken thisKeyword thisOrBaseKeyword throwKeyword tildeToken token tryKeyword type
  typeArgumentList typeParameterList types underscoreToken unmanagedCallingConventionList unsafeKeyword usingKeyword
  usings value varKeyword variable variables varianceKeyword whenClause whenFalse whenKeyword whenNotNull whenTrue
  whereKeyword whileKeyword withKeyword yieldKeyword
`.trim().split(/\s+/);
