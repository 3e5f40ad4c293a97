// Generated from src/syntax/grammar.ts by scripts/generate-syntax.ts. Do not edit.
// biome-ignore-all format: one line to a class keeps the file short

import type { NodeBase, SeparatedList, Token } from "../model.ts";

export type ExpressionSyntax = TypeSyntax | ParenthesizedExpressionSyntax | TupleExpressionSyntax | PrefixUnaryExpressionSyntax | AwaitExpressionSyntax | PostfixUnaryExpressionSyntax | MemberAccessExpressionSyntax | ConditionalAccessExpressionSyntax | MemberBindingExpressionSyntax | ElementBindingExpressionSyntax | RangeExpressionSyntax | ImplicitElementAccessSyntax | BinaryExpressionSyntax | AssignmentExpressionSyntax | ConditionalExpressionSyntax | InstanceExpressionSyntax | LiteralExpressionSyntax | FieldExpressionSyntax | MakeRefExpressionSyntax | RefTypeExpressionSyntax | RefValueExpressionSyntax | CheckedExpressionSyntax | UnsafeExpressionSyntax | DefaultExpressionSyntax | TypeOfExpressionSyntax | SizeOfExpressionSyntax | InvocationExpressionSyntax | ElementAccessExpressionSyntax | DeclarationExpressionSyntax | CastExpressionSyntax | AnonymousFunctionExpressionSyntax | RefExpressionSyntax | InitializerExpressionSyntax | BaseObjectCreationExpressionSyntax | WithExpressionSyntax | AnonymousObjectCreationExpressionSyntax | ArrayCreationExpressionSyntax | ImplicitArrayCreationExpressionSyntax | StackAllocArrayCreationExpressionSyntax | ImplicitStackAllocArrayCreationExpressionSyntax | CollectionExpressionSyntax | OmittedArraySizeExpressionSyntax | IsPatternExpressionSyntax | ThrowExpressionSyntax | SwitchExpressionSyntax | InterpolatedStringExpressionSyntax | QueryExpressionSyntax;
export type TypeSyntax = NameSyntax | PredefinedTypeSyntax | ArrayTypeSyntax | PointerTypeSyntax | FunctionPointerTypeSyntax | NullableTypeSyntax | TupleTypeSyntax | OmittedTypeArgumentSyntax | RefTypeSyntax | ScopedTypeSyntax;
export type NameSyntax = SimpleNameSyntax | QualifiedNameSyntax | AliasQualifiedNameSyntax;
export type SimpleNameSyntax = IdentifierNameSyntax | GenericNameSyntax;
export interface IdentifierNameSyntax extends NodeBase<"IdentifierName"> { readonly identifier: Token }
export interface GenericNameSyntax extends NodeBase<"GenericName"> { readonly identifier: Token; readonly typeArgumentList: TypeArgumentListSyntax }
export interface QualifiedNameSyntax extends NodeBase<"QualifiedName"> { readonly left: NameSyntax; readonly dotToken: Token; readonly right: SimpleNameSyntax }
export interface AliasQualifiedNameSyntax extends NodeBase<"AliasQualifiedName"> { readonly alias: IdentifierNameSyntax; readonly colonColonToken: Token; readonly name: SimpleNameSyntax }
export interface TypeArgumentListSyntax extends NodeBase<"TypeArgumentList"> { readonly lessThanToken: Token; readonly arguments: SeparatedList<TypeSyntax>; readonly greaterThanToken: Token }
export interface PredefinedTypeSyntax extends NodeBase<"PredefinedType"> { readonly keyword: Token }
export interface ArrayTypeSyntax extends NodeBase<"ArrayType"> { readonly elementType: TypeSyntax; readonly rankSpecifiers: readonly ArrayRankSpecifierSyntax[] }
export interface ArrayRankSpecifierSyntax extends NodeBase<"ArrayRankSpecifier"> { readonly openBracketToken: Token; readonly sizes: SeparatedList<ExpressionSyntax>; readonly closeBracketToken: Token }
export interface PointerTypeSyntax extends NodeBase<"PointerType"> { readonly elementType: TypeSyntax; readonly asteriskToken: Token }
export interface FunctionPointerTypeSyntax extends NodeBase<"FunctionPointerType"> { readonly delegateKeyword: Token; readonly asteriskToken: Token; readonly callingConvention: FunctionPointerCallingConventionSyntax | undefined; readonly parameterList: FunctionPointerParameterListSyntax }
export interface FunctionPointerParameterListSyntax extends NodeBase<"FunctionPointerParameterList"> { readonly lessThanToken: Token; readonly parameters: SeparatedList<FunctionPointerParameterSyntax>; readonly greaterThanToken: Token }
export interface FunctionPointerCallingConventionSyntax extends NodeBase<"FunctionPointerCallingConvention"> { readonly managedOrUnmanagedKeyword: Token; readonly unmanagedCallingConventionList: FunctionPointerUnmanagedCallingConventionListSyntax | undefined }
export interface FunctionPointerUnmanagedCallingConventionListSyntax extends NodeBase<"FunctionPointerUnmanagedCallingConventionList"> { readonly openBracketToken: Token; readonly callingConventions: SeparatedList<FunctionPointerUnmanagedCallingConventionSyntax>; readonly closeBracketToken: Token }
export interface FunctionPointerUnmanagedCallingConventionSyntax extends NodeBase<"FunctionPointerUnmanagedCallingConvention"> { readonly name: Token }
export interface NullableTypeSyntax extends NodeBase<"NullableType"> { readonly elementType: TypeSyntax; readonly questionToken: Token }
export interface TupleTypeSyntax extends NodeBase<"TupleType"> { readonly openParenToken: Token; readonly elements: SeparatedList<TupleElementSyntax>; readonly closeParenToken: Token }
export interface TupleElementSyntax extends NodeBase<"TupleElement"> { readonly type: TypeSyntax; readonly identifier: Token | undefined }
export interface OmittedTypeArgumentSyntax extends NodeBase<"OmittedTypeArgument"> { readonly omittedTypeArgumentToken: Token }
export interface RefTypeSyntax extends NodeBase<"RefType"> { readonly refKeyword: Token; readonly readOnlyKeyword: Token | undefined; readonly type: TypeSyntax }
export interface ScopedTypeSyntax extends NodeBase<"ScopedType"> { readonly scopedKeyword: Token; readonly type: TypeSyntax }
export interface ParenthesizedExpressionSyntax extends NodeBase<"ParenthesizedExpression"> { readonly openParenToken: Token; readonly expression: ExpressionSyntax; readonly closeParenToken: Token }
export interface TupleExpressionSyntax extends NodeBase<"TupleExpression"> { readonly openParenToken: Token; readonly arguments: SeparatedList<ArgumentSyntax>; readonly closeParenToken: Token }
export interface PrefixUnaryExpressionSyntax extends NodeBase<"UnaryPlusExpression" | "UnaryMinusExpression" | "BitwiseNotExpression" | "LogicalNotExpression" | "PreIncrementExpression" | "PreDecrementExpression" | "AddressOfExpression" | "PointerIndirectionExpression" | "IndexExpression"> { readonly operatorToken: Token; readonly operand: ExpressionSyntax }
export interface AwaitExpressionSyntax extends NodeBase<"AwaitExpression"> { readonly awaitKeyword: Token; readonly expression: ExpressionSyntax }
export interface PostfixUnaryExpressionSyntax extends NodeBase<"PostIncrementExpression" | "PostDecrementExpression" | "SuppressNullableWarningExpression"> { readonly operand: ExpressionSyntax; readonly operatorToken: Token }
export interface MemberAccessExpressionSyntax extends NodeBase<"SimpleMemberAccessExpression" | "PointerMemberAccessExpression"> { readonly expression: ExpressionSyntax; readonly operatorToken: Token; readonly name: SimpleNameSyntax }
export interface ConditionalAccessExpressionSyntax extends NodeBase<"ConditionalAccessExpression"> { readonly expression: ExpressionSyntax; readonly operatorToken: Token; readonly whenNotNull: ExpressionSyntax }
export interface MemberBindingExpressionSyntax extends NodeBase<"MemberBindingExpression"> { readonly operatorToken: Token; readonly name: SimpleNameSyntax }
export interface ElementBindingExpressionSyntax extends NodeBase<"ElementBindingExpression"> { readonly argumentList: BracketedArgumentListSyntax }
export interface RangeExpressionSyntax extends NodeBase<"RangeExpression"> { readonly leftOperand: ExpressionSyntax | undefined; readonly operatorToken: Token; readonly rightOperand: ExpressionSyntax | undefined }
export interface ImplicitElementAccessSyntax extends NodeBase<"ImplicitElementAccess"> { readonly argumentList: BracketedArgumentListSyntax }
export interface BinaryExpressionSyntax extends NodeBase<"AddExpression" | "SubtractExpression" | "MultiplyExpression" | "DivideExpression" | "ModuloExpression" | "LeftShiftExpression" | "RightShiftExpression" | "UnsignedRightShiftExpression" | "LogicalOrExpression" | "LogicalAndExpression" | "BitwiseOrExpression" | "BitwiseAndExpression" | "ExclusiveOrExpression" | "EqualsExpression" | "NotEqualsExpression" | "LessThanExpression" | "LessThanOrEqualExpression" | "GreaterThanExpression" | "GreaterThanOrEqualExpression" | "IsExpression" | "AsExpression" | "CoalesceExpression"> { readonly left: ExpressionSyntax; readonly operatorToken: Token; readonly right: ExpressionSyntax }
export interface AssignmentExpressionSyntax extends NodeBase<"SimpleAssignmentExpression" | "AddAssignmentExpression" | "SubtractAssignmentExpression" | "MultiplyAssignmentExpression" | "DivideAssignmentExpression" | "ModuloAssignmentExpression" | "AndAssignmentExpression" | "ExclusiveOrAssignmentExpression" | "OrAssignmentExpression" | "LeftShiftAssignmentExpression" | "RightShiftAssignmentExpression" | "UnsignedRightShiftAssignmentExpression" | "CoalesceAssignmentExpression"> { readonly left: ExpressionSyntax; readonly operatorToken: Token; readonly right: ExpressionSyntax }
export interface ConditionalExpressionSyntax extends NodeBase<"ConditionalExpression"> { readonly condition: ExpressionSyntax; readonly questionToken: Token; readonly whenTrue: ExpressionSyntax; readonly colonToken: Token; readonly whenFalse: ExpressionSyntax }
export type InstanceExpressionSyntax = ThisExpressionSyntax | BaseExpressionSyntax;
export interface ThisExpressionSyntax extends NodeBase<"ThisExpression"> { readonly token: Token }
export interface BaseExpressionSyntax extends NodeBase<"BaseExpression"> { readonly token: Token }
export interface LiteralExpressionSyntax extends NodeBase<"ArgListExpression" | "NumericLiteralExpression" | "StringLiteralExpression" | "Utf8StringLiteralExpression" | "CharacterLiteralExpression" | "TrueLiteralExpression" | "FalseLiteralExpression" | "NullLiteralExpression" | "DefaultLiteralExpression"> { readonly token: Token }
export interface FieldExpressionSyntax extends NodeBase<"FieldExpression"> { readonly token: Token }
export interface MakeRefExpressionSyntax extends NodeBase<"MakeRefExpression"> { readonly keyword: Token; readonly openParenToken: Token; readonly expression: ExpressionSyntax; readonly closeParenToken: Token }
export interface RefTypeExpressionSyntax extends NodeBase<"RefTypeExpression"> { readonly keyword: Token; readonly openParenToken: Token; readonly expression: ExpressionSyntax; readonly closeParenToken: Token }
export interface RefValueExpressionSyntax extends NodeBase<"RefValueExpression"> { readonly keyword: Token; readonly openParenToken: Token; readonly expression: ExpressionSyntax; readonly comma: Token; readonly type: TypeSyntax; readonly closeParenToken: Token }
export interface CheckedExpressionSyntax extends NodeBase<"CheckedExpression" | "UncheckedExpression"> { readonly keyword: Token; readonly openParenToken: Token; readonly expression: ExpressionSyntax; readonly closeParenToken: Token }
export interface UnsafeExpressionSyntax extends NodeBase<"UnsafeExpression"> { readonly keyword: Token; readonly openParenToken: Token; readonly expression: ExpressionSyntax; readonly closeParenToken: Token }
export interface DefaultExpressionSyntax extends NodeBase<"DefaultExpression"> { readonly keyword: Token; readonly openParenToken: Token; readonly type: TypeSyntax; readonly closeParenToken: Token }
export interface TypeOfExpressionSyntax extends NodeBase<"TypeOfExpression"> { readonly keyword: Token; readonly openParenToken: Token; readonly type: TypeSyntax; readonly closeParenToken: Token }
export interface SizeOfExpressionSyntax extends NodeBase<"SizeOfExpression"> { readonly keyword: Token; readonly openParenToken: Token; readonly type: TypeSyntax; readonly closeParenToken: Token }
export interface InvocationExpressionSyntax extends NodeBase<"InvocationExpression"> { readonly expression: ExpressionSyntax; readonly argumentList: ArgumentListSyntax }
export interface ElementAccessExpressionSyntax extends NodeBase<"ElementAccessExpression"> { readonly expression: ExpressionSyntax; readonly argumentList: BracketedArgumentListSyntax }
export type BaseArgumentListSyntax = ArgumentListSyntax | BracketedArgumentListSyntax;
export interface ArgumentListSyntax extends NodeBase<"ArgumentList"> { readonly openParenToken: Token; readonly arguments: SeparatedList<ArgumentSyntax>; readonly closeParenToken: Token }
export interface BracketedArgumentListSyntax extends NodeBase<"BracketedArgumentList"> { readonly openBracketToken: Token; readonly arguments: SeparatedList<ArgumentSyntax>; readonly closeBracketToken: Token }
export interface ArgumentSyntax extends NodeBase<"Argument"> { readonly nameColon: NameColonSyntax | undefined; readonly refKindKeyword: Token | undefined; readonly expression: ExpressionSyntax }
export type BaseExpressionColonSyntax = ExpressionColonSyntax | NameColonSyntax;
export interface ExpressionColonSyntax extends NodeBase<"ExpressionColon"> { readonly expression: ExpressionSyntax; readonly colonToken: Token }
export interface NameColonSyntax extends NodeBase<"NameColon"> { readonly expression: IdentifierNameSyntax; readonly name: IdentifierNameSyntax; readonly colonToken: Token }
export interface DeclarationExpressionSyntax extends NodeBase<"DeclarationExpression"> { readonly type: TypeSyntax; readonly designation: VariableDesignationSyntax }
export interface CastExpressionSyntax extends NodeBase<"CastExpression"> { readonly openParenToken: Token; readonly type: TypeSyntax; readonly closeParenToken: Token; readonly expression: ExpressionSyntax }
export type AnonymousFunctionExpressionSyntax = AnonymousMethodExpressionSyntax | LambdaExpressionSyntax;
export interface AnonymousMethodExpressionSyntax extends NodeBase<"AnonymousMethodExpression"> { readonly modifiers: readonly Token[]; readonly delegateKeyword: Token; readonly parameterList: ParameterListSyntax | undefined; readonly body: BlockSyntax; readonly block: BlockSyntax; readonly expressionBody: ExpressionSyntax | undefined }
export type LambdaExpressionSyntax = SimpleLambdaExpressionSyntax | ParenthesizedLambdaExpressionSyntax;
export interface SimpleLambdaExpressionSyntax extends NodeBase<"SimpleLambdaExpression"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly parameter: ParameterSyntax; readonly arrowToken: Token; readonly body: BlockSyntax | ExpressionSyntax; readonly block: BlockSyntax | undefined; readonly expressionBody: ExpressionSyntax | undefined }
export interface ParenthesizedLambdaExpressionSyntax extends NodeBase<"ParenthesizedLambdaExpression"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly returnType: TypeSyntax | undefined; readonly parameterList: ParameterListSyntax; readonly arrowToken: Token; readonly body: BlockSyntax | ExpressionSyntax; readonly block: BlockSyntax | undefined; readonly expressionBody: ExpressionSyntax | undefined }
export interface RefExpressionSyntax extends NodeBase<"RefExpression"> { readonly refKeyword: Token; readonly expression: ExpressionSyntax }
export interface InitializerExpressionSyntax extends NodeBase<"ObjectInitializerExpression" | "CollectionInitializerExpression" | "ArrayInitializerExpression" | "ComplexElementInitializerExpression" | "WithInitializerExpression"> { readonly openBraceToken: Token; readonly expressions: SeparatedList<ExpressionSyntax>; readonly closeBraceToken: Token }
export type BaseObjectCreationExpressionSyntax = ImplicitObjectCreationExpressionSyntax | ObjectCreationExpressionSyntax;
export interface ImplicitObjectCreationExpressionSyntax extends NodeBase<"ImplicitObjectCreationExpression"> { readonly newKeyword: Token; readonly argumentList: ArgumentListSyntax; readonly initializer: InitializerExpressionSyntax | undefined }
export interface ObjectCreationExpressionSyntax extends NodeBase<"ObjectCreationExpression"> { readonly newKeyword: Token; readonly type: TypeSyntax; readonly argumentList: ArgumentListSyntax | undefined; readonly initializer: InitializerExpressionSyntax | undefined }
export interface WithExpressionSyntax extends NodeBase<"WithExpression"> { readonly expression: ExpressionSyntax; readonly withKeyword: Token; readonly initializer: InitializerExpressionSyntax }
export interface AnonymousObjectMemberDeclaratorSyntax extends NodeBase<"AnonymousObjectMemberDeclarator"> { readonly nameEquals: NameEqualsSyntax | undefined; readonly expression: ExpressionSyntax }
export interface AnonymousObjectCreationExpressionSyntax extends NodeBase<"AnonymousObjectCreationExpression"> { readonly newKeyword: Token; readonly openBraceToken: Token; readonly initializers: SeparatedList<AnonymousObjectMemberDeclaratorSyntax>; readonly closeBraceToken: Token }
export interface ArrayCreationExpressionSyntax extends NodeBase<"ArrayCreationExpression"> { readonly newKeyword: Token; readonly type: ArrayTypeSyntax; readonly initializer: InitializerExpressionSyntax | undefined }
export interface ImplicitArrayCreationExpressionSyntax extends NodeBase<"ImplicitArrayCreationExpression"> { readonly newKeyword: Token; readonly openBracketToken: Token; readonly commas: readonly Token[]; readonly closeBracketToken: Token; readonly initializer: InitializerExpressionSyntax }
export interface StackAllocArrayCreationExpressionSyntax extends NodeBase<"StackAllocArrayCreationExpression"> { readonly stackAllocKeyword: Token; readonly type: TypeSyntax; readonly initializer: InitializerExpressionSyntax | undefined }
export interface ImplicitStackAllocArrayCreationExpressionSyntax extends NodeBase<"ImplicitStackAllocArrayCreationExpression"> { readonly stackAllocKeyword: Token; readonly openBracketToken: Token; readonly closeBracketToken: Token; readonly initializer: InitializerExpressionSyntax }
export interface CollectionExpressionSyntax extends NodeBase<"CollectionExpression"> { readonly openBracketToken: Token; readonly elements: SeparatedList<CollectionElementSyntax>; readonly closeBracketToken: Token }
export type CollectionElementSyntax = ExpressionElementSyntax | SpreadElementSyntax | WithElementSyntax;
export interface ExpressionElementSyntax extends NodeBase<"ExpressionElement"> { readonly expression: ExpressionSyntax }
export interface SpreadElementSyntax extends NodeBase<"SpreadElement"> { readonly operatorToken: Token; readonly expression: ExpressionSyntax }
export interface WithElementSyntax extends NodeBase<"WithElement"> { readonly withKeyword: Token; readonly argumentList: ArgumentListSyntax }
export interface OmittedArraySizeExpressionSyntax extends NodeBase<"OmittedArraySizeExpression"> { readonly omittedArraySizeExpressionToken: Token }
export interface IsPatternExpressionSyntax extends NodeBase<"IsPatternExpression"> { readonly expression: ExpressionSyntax; readonly isKeyword: Token; readonly pattern: PatternSyntax }
export interface ThrowExpressionSyntax extends NodeBase<"ThrowExpression"> { readonly throwKeyword: Token; readonly expression: ExpressionSyntax }
export interface SwitchExpressionSyntax extends NodeBase<"SwitchExpression"> { readonly governingExpression: ExpressionSyntax; readonly switchKeyword: Token; readonly openBraceToken: Token; readonly arms: SeparatedList<SwitchExpressionArmSyntax>; readonly closeBraceToken: Token }
export interface SwitchExpressionArmSyntax extends NodeBase<"SwitchExpressionArm"> { readonly pattern: PatternSyntax; readonly whenClause: WhenClauseSyntax | undefined; readonly equalsGreaterThanToken: Token; readonly expression: ExpressionSyntax }
export interface InterpolatedStringExpressionSyntax extends NodeBase<"InterpolatedStringExpression"> { readonly stringStartToken: Token; readonly contents: readonly InterpolatedStringContentSyntax[]; readonly stringEndToken: Token }
export type InterpolatedStringContentSyntax = InterpolatedStringTextSyntax | InterpolationSyntax;
export interface InterpolatedStringTextSyntax extends NodeBase<"InterpolatedStringText"> { readonly textToken: Token }
export interface InterpolationSyntax extends NodeBase<"Interpolation"> { readonly openBraceToken: Token; readonly expression: ExpressionSyntax; readonly alignmentClause: InterpolationAlignmentClauseSyntax | undefined; readonly formatClause: InterpolationFormatClauseSyntax | undefined; readonly closeBraceToken: Token }
export interface InterpolationAlignmentClauseSyntax extends NodeBase<"InterpolationAlignmentClause"> { readonly commaToken: Token; readonly value: ExpressionSyntax }
export interface InterpolationFormatClauseSyntax extends NodeBase<"InterpolationFormatClause"> { readonly colonToken: Token; readonly formatStringToken: Token }
export interface QueryExpressionSyntax extends NodeBase<"QueryExpression"> { readonly fromClause: FromClauseSyntax; readonly body: QueryBodySyntax }
export interface QueryBodySyntax extends NodeBase<"QueryBody"> { readonly clauses: readonly QueryClauseSyntax[]; readonly selectOrGroup: SelectOrGroupClauseSyntax; readonly continuation: QueryContinuationSyntax | undefined }
export type QueryClauseSyntax = FromClauseSyntax | LetClauseSyntax | JoinClauseSyntax | WhereClauseSyntax | OrderByClauseSyntax;
export interface FromClauseSyntax extends NodeBase<"FromClause"> { readonly fromKeyword: Token; readonly type: TypeSyntax | undefined; readonly identifier: Token; readonly inKeyword: Token; readonly expression: ExpressionSyntax }
export interface LetClauseSyntax extends NodeBase<"LetClause"> { readonly letKeyword: Token; readonly identifier: Token; readonly equalsToken: Token; readonly expression: ExpressionSyntax }
export interface JoinClauseSyntax extends NodeBase<"JoinClause"> { readonly joinKeyword: Token; readonly type: TypeSyntax | undefined; readonly identifier: Token; readonly inKeyword: Token; readonly inExpression: ExpressionSyntax; readonly onKeyword: Token; readonly leftExpression: ExpressionSyntax; readonly equalsKeyword: Token; readonly rightExpression: ExpressionSyntax; readonly into: JoinIntoClauseSyntax | undefined }
export interface JoinIntoClauseSyntax extends NodeBase<"JoinIntoClause"> { readonly intoKeyword: Token; readonly identifier: Token }
export interface WhereClauseSyntax extends NodeBase<"WhereClause"> { readonly whereKeyword: Token; readonly condition: ExpressionSyntax }
export interface OrderByClauseSyntax extends NodeBase<"OrderByClause"> { readonly orderByKeyword: Token; readonly orderings: SeparatedList<OrderingSyntax> }
export interface OrderingSyntax extends NodeBase<"AscendingOrdering" | "DescendingOrdering"> { readonly expression: ExpressionSyntax; readonly ascendingOrDescendingKeyword: Token | undefined }
export type SelectOrGroupClauseSyntax = SelectClauseSyntax | GroupClauseSyntax;
export interface SelectClauseSyntax extends NodeBase<"SelectClause"> { readonly selectKeyword: Token; readonly expression: ExpressionSyntax }
export interface GroupClauseSyntax extends NodeBase<"GroupClause"> { readonly groupKeyword: Token; readonly groupExpression: ExpressionSyntax; readonly byKeyword: Token; readonly byExpression: ExpressionSyntax }
export interface QueryContinuationSyntax extends NodeBase<"QueryContinuation"> { readonly intoKeyword: Token; readonly identifier: Token; readonly body: QueryBodySyntax }
export type PatternSyntax = DiscardPatternSyntax | DeclarationPatternSyntax | VarPatternSyntax | RecursivePatternSyntax | ConstantPatternSyntax | ParenthesizedPatternSyntax | RelationalPatternSyntax | TypePatternSyntax | BinaryPatternSyntax | UnaryPatternSyntax | ListPatternSyntax | SlicePatternSyntax;
export interface WhenClauseSyntax extends NodeBase<"WhenClause"> { readonly whenKeyword: Token; readonly condition: ExpressionSyntax }
export interface DiscardPatternSyntax extends NodeBase<"DiscardPattern"> { readonly underscoreToken: Token }
export interface DeclarationPatternSyntax extends NodeBase<"DeclarationPattern"> { readonly type: TypeSyntax; readonly designation: VariableDesignationSyntax }
export interface VarPatternSyntax extends NodeBase<"VarPattern"> { readonly varKeyword: Token; readonly designation: VariableDesignationSyntax }
export interface RecursivePatternSyntax extends NodeBase<"RecursivePattern"> { readonly type: TypeSyntax | undefined; readonly positionalPatternClause: PositionalPatternClauseSyntax | undefined; readonly propertyPatternClause: PropertyPatternClauseSyntax | undefined; readonly designation: VariableDesignationSyntax | undefined }
export interface PositionalPatternClauseSyntax extends NodeBase<"PositionalPatternClause"> { readonly openParenToken: Token; readonly subpatterns: SeparatedList<SubpatternSyntax>; readonly closeParenToken: Token }
export interface PropertyPatternClauseSyntax extends NodeBase<"PropertyPatternClause"> { readonly openBraceToken: Token; readonly subpatterns: SeparatedList<SubpatternSyntax>; readonly closeBraceToken: Token }
export interface SubpatternSyntax extends NodeBase<"Subpattern"> { readonly nameColon: NameColonSyntax | undefined; readonly expressionColon: BaseExpressionColonSyntax | undefined; readonly pattern: PatternSyntax }
export interface ConstantPatternSyntax extends NodeBase<"ConstantPattern"> { readonly expression: ExpressionSyntax }
export interface ParenthesizedPatternSyntax extends NodeBase<"ParenthesizedPattern"> { readonly openParenToken: Token; readonly pattern: PatternSyntax; readonly closeParenToken: Token }
export interface RelationalPatternSyntax extends NodeBase<"RelationalPattern"> { readonly operatorToken: Token; readonly expression: ExpressionSyntax }
export interface TypePatternSyntax extends NodeBase<"TypePattern"> { readonly type: TypeSyntax }
export interface BinaryPatternSyntax extends NodeBase<"OrPattern" | "AndPattern"> { readonly left: PatternSyntax; readonly operatorToken: Token; readonly right: PatternSyntax }
export interface UnaryPatternSyntax extends NodeBase<"NotPattern"> { readonly operatorToken: Token; readonly pattern: PatternSyntax }
export interface ListPatternSyntax extends NodeBase<"ListPattern"> { readonly openBracketToken: Token; readonly patterns: SeparatedList<PatternSyntax>; readonly closeBracketToken: Token; readonly designation: VariableDesignationSyntax | undefined }
export interface SlicePatternSyntax extends NodeBase<"SlicePattern"> { readonly dotDotToken: Token; readonly pattern: PatternSyntax | undefined }
export type VariableDesignationSyntax = SingleVariableDesignationSyntax | DiscardDesignationSyntax | ParenthesizedVariableDesignationSyntax;
export interface SingleVariableDesignationSyntax extends NodeBase<"SingleVariableDesignation"> { readonly identifier: Token }
export interface DiscardDesignationSyntax extends NodeBase<"DiscardDesignation"> { readonly underscoreToken: Token }
export interface ParenthesizedVariableDesignationSyntax extends NodeBase<"ParenthesizedVariableDesignation"> { readonly openParenToken: Token; readonly variables: SeparatedList<VariableDesignationSyntax>; readonly closeParenToken: Token }
export type StatementSyntax = BlockSyntax | LocalFunctionStatementSyntax | LocalDeclarationStatementSyntax | ExpressionStatementSyntax | EmptyStatementSyntax | LabeledStatementSyntax | GotoStatementSyntax | BreakStatementSyntax | ContinueStatementSyntax | ReturnStatementSyntax | ThrowStatementSyntax | YieldStatementSyntax | WhileStatementSyntax | DoStatementSyntax | ForStatementSyntax | CommonForEachStatementSyntax | UsingStatementSyntax | FixedStatementSyntax | CheckedStatementSyntax | UnsafeStatementSyntax | LockStatementSyntax | IfStatementSyntax | SwitchStatementSyntax | TryStatementSyntax;
export interface BlockSyntax extends NodeBase<"Block"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly openBraceToken: Token; readonly statements: readonly StatementSyntax[]; readonly closeBraceToken: Token }
export interface LocalFunctionStatementSyntax extends NodeBase<"LocalFunctionStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly returnType: TypeSyntax; readonly identifier: Token; readonly typeParameterList: TypeParameterListSyntax | undefined; readonly parameterList: ParameterListSyntax; readonly constraintClauses: readonly TypeParameterConstraintClauseSyntax[]; readonly body: BlockSyntax | undefined; readonly expressionBody: ArrowExpressionClauseSyntax | undefined; readonly semicolonToken: Token | undefined }
export interface LocalDeclarationStatementSyntax extends NodeBase<"LocalDeclarationStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly awaitKeyword: Token | undefined; readonly usingKeyword: Token | undefined; readonly modifiers: readonly Token[]; readonly declaration: VariableDeclarationSyntax; readonly semicolonToken: Token }
export interface VariableDeclarationSyntax extends NodeBase<"VariableDeclaration"> { readonly type: TypeSyntax; readonly variables: SeparatedList<VariableDeclaratorSyntax> }
export interface VariableDeclaratorSyntax extends NodeBase<"VariableDeclarator"> { readonly identifier: Token; readonly argumentList: BracketedArgumentListSyntax | undefined; readonly initializer: EqualsValueClauseSyntax | undefined }
export interface EqualsValueClauseSyntax extends NodeBase<"EqualsValueClause"> { readonly equalsToken: Token; readonly value: ExpressionSyntax }
export interface ExpressionStatementSyntax extends NodeBase<"ExpressionStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly expression: ExpressionSyntax; readonly semicolonToken: Token }
export interface EmptyStatementSyntax extends NodeBase<"EmptyStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly semicolonToken: Token }
export interface LabeledStatementSyntax extends NodeBase<"LabeledStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly identifier: Token; readonly colonToken: Token; readonly statement: StatementSyntax }
export interface GotoStatementSyntax extends NodeBase<"GotoStatement" | "GotoCaseStatement" | "GotoDefaultStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly gotoKeyword: Token; readonly caseOrDefaultKeyword: Token | undefined; readonly expression: ExpressionSyntax | undefined; readonly semicolonToken: Token }
export interface BreakStatementSyntax extends NodeBase<"BreakStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly breakKeyword: Token; readonly name: IdentifierNameSyntax | undefined; readonly semicolonToken: Token }
export interface ContinueStatementSyntax extends NodeBase<"ContinueStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly continueKeyword: Token; readonly name: IdentifierNameSyntax | undefined; readonly semicolonToken: Token }
export interface ReturnStatementSyntax extends NodeBase<"ReturnStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly returnKeyword: Token; readonly expression: ExpressionSyntax | undefined; readonly semicolonToken: Token }
export interface ThrowStatementSyntax extends NodeBase<"ThrowStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly throwKeyword: Token; readonly expression: ExpressionSyntax | undefined; readonly semicolonToken: Token }
export interface YieldStatementSyntax extends NodeBase<"YieldReturnStatement" | "YieldBreakStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly yieldKeyword: Token; readonly returnOrBreakKeyword: Token; readonly expression: ExpressionSyntax | undefined; readonly semicolonToken: Token }
export interface WhileStatementSyntax extends NodeBase<"WhileStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly whileKeyword: Token; readonly openParenToken: Token; readonly condition: ExpressionSyntax; readonly closeParenToken: Token; readonly statement: StatementSyntax }
export interface DoStatementSyntax extends NodeBase<"DoStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly doKeyword: Token; readonly statement: StatementSyntax; readonly whileKeyword: Token; readonly openParenToken: Token; readonly condition: ExpressionSyntax; readonly closeParenToken: Token; readonly semicolonToken: Token }
export interface ForStatementSyntax extends NodeBase<"ForStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly forKeyword: Token; readonly openParenToken: Token; readonly declaration: VariableDeclarationSyntax | undefined; readonly initializers: SeparatedList<ExpressionSyntax>; readonly firstSemicolonToken: Token; readonly condition: ExpressionSyntax | undefined; readonly secondSemicolonToken: Token; readonly incrementors: SeparatedList<ExpressionSyntax>; readonly closeParenToken: Token; readonly statement: StatementSyntax }
export type CommonForEachStatementSyntax = ForEachStatementSyntax | ForEachVariableStatementSyntax;
export interface ForEachStatementSyntax extends NodeBase<"ForEachStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly awaitKeyword: Token | undefined; readonly forEachKeyword: Token; readonly openParenToken: Token; readonly type: TypeSyntax; readonly identifier: Token; readonly inKeyword: Token; readonly expression: ExpressionSyntax; readonly closeParenToken: Token; readonly statement: StatementSyntax }
export interface ForEachVariableStatementSyntax extends NodeBase<"ForEachVariableStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly awaitKeyword: Token | undefined; readonly forEachKeyword: Token; readonly openParenToken: Token; readonly variable: ExpressionSyntax; readonly inKeyword: Token; readonly expression: ExpressionSyntax; readonly closeParenToken: Token; readonly statement: StatementSyntax }
export interface UsingStatementSyntax extends NodeBase<"UsingStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly awaitKeyword: Token | undefined; readonly usingKeyword: Token; readonly openParenToken: Token; readonly declaration: VariableDeclarationSyntax | undefined; readonly expression: ExpressionSyntax | undefined; readonly closeParenToken: Token; readonly statement: StatementSyntax }
export interface FixedStatementSyntax extends NodeBase<"FixedStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly fixedKeyword: Token; readonly openParenToken: Token; readonly declaration: VariableDeclarationSyntax; readonly closeParenToken: Token; readonly statement: StatementSyntax }
export interface CheckedStatementSyntax extends NodeBase<"CheckedStatement" | "UncheckedStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly keyword: Token; readonly block: BlockSyntax }
export interface UnsafeStatementSyntax extends NodeBase<"UnsafeStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly unsafeKeyword: Token; readonly block: BlockSyntax }
export interface LockStatementSyntax extends NodeBase<"LockStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly lockKeyword: Token; readonly openParenToken: Token; readonly expression: ExpressionSyntax; readonly closeParenToken: Token; readonly statement: StatementSyntax }
export interface IfStatementSyntax extends NodeBase<"IfStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly ifKeyword: Token; readonly openParenToken: Token; readonly condition: ExpressionSyntax; readonly closeParenToken: Token; readonly statement: StatementSyntax; readonly else: ElseClauseSyntax | undefined }
export interface ElseClauseSyntax extends NodeBase<"ElseClause"> { readonly elseKeyword: Token; readonly statement: StatementSyntax }
export interface SwitchStatementSyntax extends NodeBase<"SwitchStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly switchKeyword: Token; readonly openParenToken: Token | undefined; readonly expression: ExpressionSyntax; readonly closeParenToken: Token | undefined; readonly openBraceToken: Token; readonly sections: readonly SwitchSectionSyntax[]; readonly closeBraceToken: Token }
export interface SwitchSectionSyntax extends NodeBase<"SwitchSection"> { readonly labels: readonly SwitchLabelSyntax[]; readonly statements: readonly StatementSyntax[] }
export type SwitchLabelSyntax = CasePatternSwitchLabelSyntax | CaseSwitchLabelSyntax | DefaultSwitchLabelSyntax;
export interface CasePatternSwitchLabelSyntax extends NodeBase<"CasePatternSwitchLabel"> { readonly keyword: Token; readonly pattern: PatternSyntax; readonly whenClause: WhenClauseSyntax | undefined; readonly colonToken: Token }
export interface CaseSwitchLabelSyntax extends NodeBase<"CaseSwitchLabel"> { readonly keyword: Token; readonly value: ExpressionSyntax; readonly colonToken: Token }
export interface DefaultSwitchLabelSyntax extends NodeBase<"DefaultSwitchLabel"> { readonly keyword: Token; readonly colonToken: Token }
export interface TryStatementSyntax extends NodeBase<"TryStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly tryKeyword: Token; readonly block: BlockSyntax; readonly catches: readonly CatchClauseSyntax[]; readonly finally: FinallyClauseSyntax | undefined }
export interface CatchClauseSyntax extends NodeBase<"CatchClause"> { readonly catchKeyword: Token; readonly declaration: CatchDeclarationSyntax | undefined; readonly filter: CatchFilterClauseSyntax | undefined; readonly block: BlockSyntax }
export interface CatchDeclarationSyntax extends NodeBase<"CatchDeclaration"> { readonly openParenToken: Token; readonly type: TypeSyntax; readonly identifier: Token | undefined; readonly closeParenToken: Token }
export interface CatchFilterClauseSyntax extends NodeBase<"CatchFilterClause"> { readonly whenKeyword: Token; readonly openParenToken: Token; readonly filterExpression: ExpressionSyntax; readonly closeParenToken: Token }
export interface FinallyClauseSyntax extends NodeBase<"FinallyClause"> { readonly finallyKeyword: Token; readonly block: BlockSyntax }
export interface CompilationUnitSyntax extends NodeBase<"CompilationUnit"> { readonly externs: readonly ExternAliasDirectiveSyntax[]; readonly usings: readonly UsingDirectiveSyntax[]; readonly attributeLists: readonly AttributeListSyntax[]; readonly members: readonly MemberDeclarationSyntax[]; readonly endOfFileToken: Token }
export interface ExternAliasDirectiveSyntax extends NodeBase<"ExternAliasDirective"> { readonly externKeyword: Token; readonly aliasKeyword: Token; readonly identifier: Token; readonly semicolonToken: Token }
export interface UsingDirectiveSyntax extends NodeBase<"UsingDirective"> { readonly globalKeyword: Token | undefined; readonly usingKeyword: Token; readonly staticKeyword: Token | undefined; readonly unsafeKeyword: Token | undefined; readonly alias: NameEqualsSyntax | undefined; readonly name: NameSyntax | undefined; readonly namespaceOrType: TypeSyntax; readonly semicolonToken: Token }
export interface AttributeListSyntax extends NodeBase<"AttributeList"> { readonly openBracketToken: Token; readonly target: AttributeTargetSpecifierSyntax | undefined; readonly attributes: SeparatedList<AttributeSyntax>; readonly closeBracketToken: Token }
export interface AttributeTargetSpecifierSyntax extends NodeBase<"AttributeTargetSpecifier"> { readonly identifier: Token; readonly colonToken: Token }
export interface AttributeSyntax extends NodeBase<"Attribute"> { readonly name: NameSyntax; readonly argumentList: AttributeArgumentListSyntax | undefined }
export interface AttributeArgumentListSyntax extends NodeBase<"AttributeArgumentList"> { readonly openParenToken: Token; readonly arguments: SeparatedList<AttributeArgumentSyntax>; readonly closeParenToken: Token }
export interface AttributeArgumentSyntax extends NodeBase<"AttributeArgument"> { readonly nameEquals: NameEqualsSyntax | undefined; readonly nameColon: NameColonSyntax | undefined; readonly expression: ExpressionSyntax }
export interface NameEqualsSyntax extends NodeBase<"NameEquals"> { readonly name: IdentifierNameSyntax; readonly equalsToken: Token }
export type MemberDeclarationSyntax = GlobalStatementSyntax | IncompleteMemberSyntax | BaseNamespaceDeclarationSyntax | BaseTypeDeclarationSyntax | EnumMemberDeclarationSyntax | DelegateDeclarationSyntax | BaseFieldDeclarationSyntax | BaseMethodDeclarationSyntax | BasePropertyDeclarationSyntax;
export interface GlobalStatementSyntax extends NodeBase<"GlobalStatement"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly statement: StatementSyntax }
export interface IncompleteMemberSyntax extends NodeBase<"IncompleteMember"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly type: TypeSyntax | undefined }
export type BaseNamespaceDeclarationSyntax = NamespaceDeclarationSyntax | FileScopedNamespaceDeclarationSyntax;
export interface NamespaceDeclarationSyntax extends NodeBase<"NamespaceDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly namespaceKeyword: Token; readonly name: NameSyntax; readonly openBraceToken: Token; readonly externs: readonly ExternAliasDirectiveSyntax[]; readonly usings: readonly UsingDirectiveSyntax[]; readonly members: readonly MemberDeclarationSyntax[]; readonly closeBraceToken: Token; readonly semicolonToken: Token | undefined }
export interface FileScopedNamespaceDeclarationSyntax extends NodeBase<"FileScopedNamespaceDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly namespaceKeyword: Token; readonly name: NameSyntax; readonly semicolonToken: Token; readonly externs: readonly ExternAliasDirectiveSyntax[]; readonly usings: readonly UsingDirectiveSyntax[]; readonly members: readonly MemberDeclarationSyntax[] }
export type BaseTypeDeclarationSyntax = TypeDeclarationSyntax | EnumDeclarationSyntax;
export type TypeDeclarationSyntax = ClassDeclarationSyntax | StructDeclarationSyntax | InterfaceDeclarationSyntax | RecordDeclarationSyntax | UnionDeclarationSyntax | ExtensionBlockDeclarationSyntax;
export interface ClassDeclarationSyntax extends NodeBase<"ClassDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly keyword: Token; readonly identifier: Token; readonly typeParameterList: TypeParameterListSyntax | undefined; readonly parameterList: ParameterListSyntax | undefined; readonly baseList: BaseListSyntax | undefined; readonly constraintClauses: readonly TypeParameterConstraintClauseSyntax[]; readonly openBraceToken: Token | undefined; readonly members: readonly MemberDeclarationSyntax[]; readonly closeBraceToken: Token | undefined; readonly semicolonToken: Token | undefined }
export interface StructDeclarationSyntax extends NodeBase<"StructDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly keyword: Token; readonly identifier: Token; readonly typeParameterList: TypeParameterListSyntax | undefined; readonly parameterList: ParameterListSyntax | undefined; readonly baseList: BaseListSyntax | undefined; readonly constraintClauses: readonly TypeParameterConstraintClauseSyntax[]; readonly openBraceToken: Token | undefined; readonly members: readonly MemberDeclarationSyntax[]; readonly closeBraceToken: Token | undefined; readonly semicolonToken: Token | undefined }
export interface InterfaceDeclarationSyntax extends NodeBase<"InterfaceDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly keyword: Token; readonly identifier: Token; readonly typeParameterList: TypeParameterListSyntax | undefined; readonly parameterList: ParameterListSyntax | undefined; readonly baseList: BaseListSyntax | undefined; readonly constraintClauses: readonly TypeParameterConstraintClauseSyntax[]; readonly openBraceToken: Token | undefined; readonly members: readonly MemberDeclarationSyntax[]; readonly closeBraceToken: Token | undefined; readonly semicolonToken: Token | undefined }
export interface RecordDeclarationSyntax extends NodeBase<"RecordDeclaration" | "RecordStructDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly keyword: Token; readonly classOrStructKeyword: Token | undefined; readonly identifier: Token; readonly typeParameterList: TypeParameterListSyntax | undefined; readonly parameterList: ParameterListSyntax | undefined; readonly baseList: BaseListSyntax | undefined; readonly constraintClauses: readonly TypeParameterConstraintClauseSyntax[]; readonly openBraceToken: Token | undefined; readonly members: readonly MemberDeclarationSyntax[]; readonly closeBraceToken: Token | undefined; readonly semicolonToken: Token | undefined }
export interface UnionDeclarationSyntax extends NodeBase<"UnionDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly keyword: Token; readonly identifier: Token; readonly typeParameterList: TypeParameterListSyntax | undefined; readonly parameterList: ParameterListSyntax | undefined; readonly baseList: BaseListSyntax | undefined; readonly constraintClauses: readonly TypeParameterConstraintClauseSyntax[]; readonly openBraceToken: Token | undefined; readonly members: readonly MemberDeclarationSyntax[]; readonly closeBraceToken: Token | undefined; readonly semicolonToken: Token | undefined }
export interface ExtensionBlockDeclarationSyntax extends NodeBase<"ExtensionBlockDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly keyword: Token; readonly identifier: Token; readonly typeParameterList: TypeParameterListSyntax | undefined; readonly parameterList: ParameterListSyntax | undefined; readonly baseList: BaseListSyntax | undefined; readonly constraintClauses: readonly TypeParameterConstraintClauseSyntax[]; readonly openBraceToken: Token | undefined; readonly members: readonly MemberDeclarationSyntax[]; readonly closeBraceToken: Token | undefined; readonly semicolonToken: Token | undefined }
export interface EnumDeclarationSyntax extends NodeBase<"EnumDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly enumKeyword: Token; readonly identifier: Token; readonly baseList: BaseListSyntax | undefined; readonly openBraceToken: Token | undefined; readonly members: SeparatedList<EnumMemberDeclarationSyntax>; readonly closeBraceToken: Token | undefined; readonly semicolonToken: Token | undefined }
export interface EnumMemberDeclarationSyntax extends NodeBase<"EnumMemberDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly identifier: Token; readonly equalsValue: EqualsValueClauseSyntax | undefined }
export interface DelegateDeclarationSyntax extends NodeBase<"DelegateDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly delegateKeyword: Token; readonly returnType: TypeSyntax; readonly identifier: Token; readonly typeParameterList: TypeParameterListSyntax | undefined; readonly parameterList: ParameterListSyntax; readonly constraintClauses: readonly TypeParameterConstraintClauseSyntax[]; readonly semicolonToken: Token }
export interface TypeParameterListSyntax extends NodeBase<"TypeParameterList"> { readonly lessThanToken: Token; readonly parameters: SeparatedList<TypeParameterSyntax>; readonly greaterThanToken: Token }
export interface TypeParameterSyntax extends NodeBase<"TypeParameter"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly varianceKeyword: Token | undefined; readonly identifier: Token }
export interface BaseListSyntax extends NodeBase<"BaseList"> { readonly colonToken: Token; readonly types: SeparatedList<BaseTypeSyntax> }
export type BaseTypeSyntax = SimpleBaseTypeSyntax | PrimaryConstructorBaseTypeSyntax;
export interface SimpleBaseTypeSyntax extends NodeBase<"SimpleBaseType"> { readonly type: TypeSyntax }
export interface PrimaryConstructorBaseTypeSyntax extends NodeBase<"PrimaryConstructorBaseType"> { readonly type: TypeSyntax; readonly argumentList: ArgumentListSyntax }
export interface TypeParameterConstraintClauseSyntax extends NodeBase<"TypeParameterConstraintClause"> { readonly whereKeyword: Token; readonly name: IdentifierNameSyntax; readonly colonToken: Token; readonly constraints: SeparatedList<TypeParameterConstraintSyntax> }
export type TypeParameterConstraintSyntax = ConstructorConstraintSyntax | ClassOrStructConstraintSyntax | TypeConstraintSyntax | DefaultConstraintSyntax | AllowsConstraintClauseSyntax;
export interface ConstructorConstraintSyntax extends NodeBase<"ConstructorConstraint"> { readonly newKeyword: Token; readonly openParenToken: Token; readonly closeParenToken: Token }
export interface ClassOrStructConstraintSyntax extends NodeBase<"ClassConstraint" | "StructConstraint"> { readonly classOrStructKeyword: Token; readonly questionToken: Token | undefined }
export interface TypeConstraintSyntax extends NodeBase<"TypeConstraint"> { readonly type: TypeSyntax }
export interface DefaultConstraintSyntax extends NodeBase<"DefaultConstraint"> { readonly defaultKeyword: Token }
export interface AllowsConstraintClauseSyntax extends NodeBase<"AllowsConstraintClause"> { readonly allowsKeyword: Token; readonly constraints: SeparatedList<AllowsConstraintSyntax> }
export type AllowsConstraintSyntax = RefStructConstraintSyntax;
export interface RefStructConstraintSyntax extends NodeBase<"RefStructConstraint"> { readonly refKeyword: Token; readonly structKeyword: Token }
export type BaseFieldDeclarationSyntax = FieldDeclarationSyntax | EventFieldDeclarationSyntax;
export interface FieldDeclarationSyntax extends NodeBase<"FieldDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly declaration: VariableDeclarationSyntax; readonly semicolonToken: Token }
export interface EventFieldDeclarationSyntax extends NodeBase<"EventFieldDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly eventKeyword: Token; readonly declaration: VariableDeclarationSyntax; readonly semicolonToken: Token }
export interface ExplicitInterfaceSpecifierSyntax extends NodeBase<"ExplicitInterfaceSpecifier"> { readonly name: NameSyntax; readonly dotToken: Token }
export type BaseMethodDeclarationSyntax = MethodDeclarationSyntax | OperatorDeclarationSyntax | ConversionOperatorDeclarationSyntax | ConstructorDeclarationSyntax | DestructorDeclarationSyntax;
export interface MethodDeclarationSyntax extends NodeBase<"MethodDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly returnType: TypeSyntax; readonly explicitInterfaceSpecifier: ExplicitInterfaceSpecifierSyntax | undefined; readonly identifier: Token; readonly typeParameterList: TypeParameterListSyntax | undefined; readonly parameterList: ParameterListSyntax; readonly constraintClauses: readonly TypeParameterConstraintClauseSyntax[]; readonly body: BlockSyntax | undefined; readonly expressionBody: ArrowExpressionClauseSyntax | undefined; readonly semicolonToken: Token | undefined }
export interface OperatorDeclarationSyntax extends NodeBase<"OperatorDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly returnType: TypeSyntax; readonly explicitInterfaceSpecifier: ExplicitInterfaceSpecifierSyntax | undefined; readonly operatorKeyword: Token; readonly checkedKeyword: Token | undefined; readonly operatorToken: Token; readonly parameterList: ParameterListSyntax; readonly body: BlockSyntax | undefined; readonly expressionBody: ArrowExpressionClauseSyntax | undefined; readonly semicolonToken: Token | undefined }
export interface ConversionOperatorDeclarationSyntax extends NodeBase<"ConversionOperatorDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly implicitOrExplicitKeyword: Token; readonly explicitInterfaceSpecifier: ExplicitInterfaceSpecifierSyntax | undefined; readonly operatorKeyword: Token; readonly checkedKeyword: Token | undefined; readonly type: TypeSyntax; readonly parameterList: ParameterListSyntax; readonly body: BlockSyntax | undefined; readonly expressionBody: ArrowExpressionClauseSyntax | undefined; readonly semicolonToken: Token | undefined }
export interface ConstructorDeclarationSyntax extends NodeBase<"ConstructorDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly identifier: Token; readonly parameterList: ParameterListSyntax; readonly initializer: ConstructorInitializerSyntax | undefined; readonly body: BlockSyntax | undefined; readonly expressionBody: ArrowExpressionClauseSyntax | undefined; readonly semicolonToken: Token | undefined }
export interface ConstructorInitializerSyntax extends NodeBase<"BaseConstructorInitializer" | "ThisConstructorInitializer"> { readonly colonToken: Token; readonly thisOrBaseKeyword: Token; readonly argumentList: ArgumentListSyntax }
export interface DestructorDeclarationSyntax extends NodeBase<"DestructorDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly tildeToken: Token; readonly identifier: Token; readonly parameterList: ParameterListSyntax; readonly body: BlockSyntax | undefined; readonly expressionBody: ArrowExpressionClauseSyntax | undefined; readonly semicolonToken: Token | undefined }
export type BasePropertyDeclarationSyntax = PropertyDeclarationSyntax | EventDeclarationSyntax | IndexerDeclarationSyntax;
export interface PropertyDeclarationSyntax extends NodeBase<"PropertyDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly type: TypeSyntax; readonly explicitInterfaceSpecifier: ExplicitInterfaceSpecifierSyntax | undefined; readonly identifier: Token; readonly accessorList: AccessorListSyntax | undefined; readonly expressionBody: ArrowExpressionClauseSyntax | undefined; readonly initializer: EqualsValueClauseSyntax | undefined; readonly semicolonToken: Token | undefined }
export interface EventDeclarationSyntax extends NodeBase<"EventDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly eventKeyword: Token; readonly type: TypeSyntax; readonly explicitInterfaceSpecifier: ExplicitInterfaceSpecifierSyntax | undefined; readonly identifier: Token; readonly accessorList: AccessorListSyntax | undefined; readonly semicolonToken: Token | undefined }
export interface IndexerDeclarationSyntax extends NodeBase<"IndexerDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly type: TypeSyntax; readonly explicitInterfaceSpecifier: ExplicitInterfaceSpecifierSyntax | undefined; readonly thisKeyword: Token; readonly parameterList: BracketedParameterListSyntax; readonly accessorList: AccessorListSyntax | undefined; readonly expressionBody: ArrowExpressionClauseSyntax | undefined; readonly semicolonToken: Token | undefined }
export interface ArrowExpressionClauseSyntax extends NodeBase<"ArrowExpressionClause"> { readonly arrowToken: Token; readonly expression: ExpressionSyntax }
export interface AccessorListSyntax extends NodeBase<"AccessorList"> { readonly openBraceToken: Token; readonly accessors: readonly AccessorDeclarationSyntax[]; readonly closeBraceToken: Token }
export interface AccessorDeclarationSyntax extends NodeBase<"GetAccessorDeclaration" | "SetAccessorDeclaration" | "InitAccessorDeclaration" | "AddAccessorDeclaration" | "RemoveAccessorDeclaration" | "UnknownAccessorDeclaration"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly keyword: Token; readonly body: BlockSyntax | undefined; readonly expressionBody: ArrowExpressionClauseSyntax | undefined; readonly semicolonToken: Token | undefined }
export type BaseParameterListSyntax = ParameterListSyntax | BracketedParameterListSyntax;
export interface ParameterListSyntax extends NodeBase<"ParameterList"> { readonly openParenToken: Token; readonly parameters: SeparatedList<ParameterSyntax>; readonly closeParenToken: Token }
export interface BracketedParameterListSyntax extends NodeBase<"BracketedParameterList"> { readonly openBracketToken: Token; readonly parameters: SeparatedList<ParameterSyntax>; readonly closeBracketToken: Token }
export type BaseParameterSyntax = ParameterSyntax | FunctionPointerParameterSyntax;
export interface ParameterSyntax extends NodeBase<"Parameter"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly type: TypeSyntax | undefined; readonly identifier: Token; readonly default: EqualsValueClauseSyntax | undefined }
export interface FunctionPointerParameterSyntax extends NodeBase<"FunctionPointerParameter"> { readonly attributeLists: readonly AttributeListSyntax[]; readonly modifiers: readonly Token[]; readonly type: TypeSyntax }

export type Node = ExpressionSyntax | TypeArgumentListSyntax | ArrayRankSpecifierSyntax | FunctionPointerParameterListSyntax | FunctionPointerCallingConventionSyntax | FunctionPointerUnmanagedCallingConventionListSyntax | FunctionPointerUnmanagedCallingConventionSyntax | TupleElementSyntax | BaseArgumentListSyntax | ArgumentSyntax | BaseExpressionColonSyntax | AnonymousObjectMemberDeclaratorSyntax | CollectionElementSyntax | SwitchExpressionArmSyntax | InterpolatedStringContentSyntax | InterpolationAlignmentClauseSyntax | InterpolationFormatClauseSyntax | QueryBodySyntax | QueryClauseSyntax | JoinIntoClauseSyntax | OrderingSyntax | SelectOrGroupClauseSyntax | QueryContinuationSyntax | PatternSyntax | WhenClauseSyntax | PositionalPatternClauseSyntax | PropertyPatternClauseSyntax | SubpatternSyntax | VariableDesignationSyntax | StatementSyntax | VariableDeclarationSyntax | VariableDeclaratorSyntax | EqualsValueClauseSyntax | ElseClauseSyntax | SwitchSectionSyntax | SwitchLabelSyntax | CatchClauseSyntax | CatchDeclarationSyntax | CatchFilterClauseSyntax | FinallyClauseSyntax | CompilationUnitSyntax | ExternAliasDirectiveSyntax | UsingDirectiveSyntax | AttributeListSyntax | AttributeTargetSpecifierSyntax | AttributeSyntax | AttributeArgumentListSyntax | AttributeArgumentSyntax | NameEqualsSyntax | MemberDeclarationSyntax | TypeParameterListSyntax | TypeParameterSyntax | BaseListSyntax | BaseTypeSyntax | TypeParameterConstraintClauseSyntax | TypeParameterConstraintSyntax | AllowsConstraintSyntax | ExplicitInterfaceSpecifierSyntax | ConstructorInitializerSyntax | ArrowExpressionClauseSyntax | AccessorListSyntax | AccessorDeclarationSyntax | BaseParameterListSyntax | BaseParameterSyntax;
export type NodeKind = Node["kind"];
export type NodeOfKind<K extends NodeKind> = NodeByKind[K];

interface NodeByKind {
  IdentifierName: IdentifierNameSyntax;
  GenericName: GenericNameSyntax;
  QualifiedName: QualifiedNameSyntax;
  AliasQualifiedName: AliasQualifiedNameSyntax;
  TypeArgumentList: TypeArgumentListSyntax;
  PredefinedType: PredefinedTypeSyntax;
  ArrayType: ArrayTypeSyntax;
  ArrayRankSpecifier: ArrayRankSpecifierSyntax;
  PointerType: PointerTypeSyntax;
  FunctionPointerType: FunctionPointerTypeSyntax;
  FunctionPointerParameterList: FunctionPointerParameterListSyntax;
  FunctionPointerCallingConvention: FunctionPointerCallingConventionSyntax;
  FunctionPointerUnmanagedCallingConventionList: FunctionPointerUnmanagedCallingConventionListSyntax;
  FunctionPointerUnmanagedCallingConvention: FunctionPointerUnmanagedCallingConventionSyntax;
  NullableType: NullableTypeSyntax;
  TupleType: TupleTypeSyntax;
  TupleElement: TupleElementSyntax;
  OmittedTypeArgument: OmittedTypeArgumentSyntax;
  RefType: RefTypeSyntax;
  ScopedType: ScopedTypeSyntax;
  ParenthesizedExpression: ParenthesizedExpressionSyntax;
  TupleExpression: TupleExpressionSyntax;
  UnaryPlusExpression: PrefixUnaryExpressionSyntax; UnaryMinusExpression: PrefixUnaryExpressionSyntax; BitwiseNotExpression: PrefixUnaryExpressionSyntax; LogicalNotExpression: PrefixUnaryExpressionSyntax; PreIncrementExpression: PrefixUnaryExpressionSyntax; PreDecrementExpression: PrefixUnaryExpressionSyntax; AddressOfExpression: PrefixUnaryExpressionSyntax; PointerIndirectionExpression: PrefixUnaryExpressionSyntax; IndexExpression: PrefixUnaryExpressionSyntax;
  AwaitExpression: AwaitExpressionSyntax;
  PostIncrementExpression: PostfixUnaryExpressionSyntax; PostDecrementExpression: PostfixUnaryExpressionSyntax; SuppressNullableWarningExpression: PostfixUnaryExpressionSyntax;
  SimpleMemberAccessExpression: MemberAccessExpressionSyntax; PointerMemberAccessExpression: MemberAccessExpressionSyntax;
  ConditionalAccessExpression: ConditionalAccessExpressionSyntax;
  MemberBindingExpression: MemberBindingExpressionSyntax;
  ElementBindingExpression: ElementBindingExpressionSyntax;
  RangeExpression: RangeExpressionSyntax;
  ImplicitElementAccess: ImplicitElementAccessSyntax;
  AddExpression: BinaryExpressionSyntax; SubtractExpression: BinaryExpressionSyntax; MultiplyExpression: BinaryExpressionSyntax; DivideExpression: BinaryExpressionSyntax; ModuloExpression: BinaryExpressionSyntax; LeftShiftExpression: BinaryExpressionSyntax; RightShiftExpression: BinaryExpressionSyntax; UnsignedRightShiftExpression: BinaryExpressionSyntax; LogicalOrExpression: BinaryExpressionSyntax; LogicalAndExpression: BinaryExpressionSyntax; BitwiseOrExpression: BinaryExpressionSyntax; BitwiseAndExpression: BinaryExpressionSyntax; ExclusiveOrExpression: BinaryExpressionSyntax; EqualsExpression: BinaryExpressionSyntax; NotEqualsExpression: BinaryExpressionSyntax; LessThanExpression: BinaryExpressionSyntax; LessThanOrEqualExpression: BinaryExpressionSyntax; GreaterThanExpression: BinaryExpressionSyntax; GreaterThanOrEqualExpression: BinaryExpressionSyntax; IsExpression: BinaryExpressionSyntax; AsExpression: BinaryExpressionSyntax; CoalesceExpression: BinaryExpressionSyntax;
  SimpleAssignmentExpression: AssignmentExpressionSyntax; AddAssignmentExpression: AssignmentExpressionSyntax; SubtractAssignmentExpression: AssignmentExpressionSyntax; MultiplyAssignmentExpression: AssignmentExpressionSyntax; DivideAssignmentExpression: AssignmentExpressionSyntax; ModuloAssignmentExpression: AssignmentExpressionSyntax; AndAssignmentExpression: AssignmentExpressionSyntax; ExclusiveOrAssignmentExpression: AssignmentExpressionSyntax; OrAssignmentExpression: AssignmentExpressionSyntax; LeftShiftAssignmentExpression: AssignmentExpressionSyntax; RightShiftAssignmentExpression: AssignmentExpressionSyntax; UnsignedRightShiftAssignmentExpression: AssignmentExpressionSyntax; CoalesceAssignmentExpression: AssignmentExpressionSyntax;
  ConditionalExpression: ConditionalExpressionSyntax;
  ThisExpression: ThisExpressionSyntax;
  BaseExpression: BaseExpressionSyntax;
  ArgListExpression: LiteralExpressionSyntax; NumericLiteralExpression: LiteralExpressionSyntax; StringLiteralExpression: LiteralExpressionSyntax; Utf8StringLiteralExpression: LiteralExpressionSyntax; CharacterLiteralExpression: LiteralExpressionSyntax; TrueLiteralExpression: LiteralExpressionSyntax; FalseLiteralExpression: LiteralExpressionSyntax; NullLiteralExpression: LiteralExpressionSyntax; DefaultLiteralExpression: LiteralExpressionSyntax;
  FieldExpression: FieldExpressionSyntax;
  MakeRefExpression: MakeRefExpressionSyntax;
  RefTypeExpression: RefTypeExpressionSyntax;
  RefValueExpression: RefValueExpressionSyntax;
  CheckedExpression: CheckedExpressionSyntax; UncheckedExpression: CheckedExpressionSyntax;
  UnsafeExpression: UnsafeExpressionSyntax;
  DefaultExpression: DefaultExpressionSyntax;
  TypeOfExpression: TypeOfExpressionSyntax;
  SizeOfExpression: SizeOfExpressionSyntax;
  InvocationExpression: InvocationExpressionSyntax;
  ElementAccessExpression: ElementAccessExpressionSyntax;
  ArgumentList: ArgumentListSyntax;
  BracketedArgumentList: BracketedArgumentListSyntax;
  Argument: ArgumentSyntax;
  ExpressionColon: ExpressionColonSyntax;
  NameColon: NameColonSyntax;
  DeclarationExpression: DeclarationExpressionSyntax;
  CastExpression: CastExpressionSyntax;
  AnonymousMethodExpression: AnonymousMethodExpressionSyntax;
  SimpleLambdaExpression: SimpleLambdaExpressionSyntax;
  ParenthesizedLambdaExpression: ParenthesizedLambdaExpressionSyntax;
  RefExpression: RefExpressionSyntax;
  ObjectInitializerExpression: InitializerExpressionSyntax; CollectionInitializerExpression: InitializerExpressionSyntax; ArrayInitializerExpression: InitializerExpressionSyntax; ComplexElementInitializerExpression: InitializerExpressionSyntax; WithInitializerExpression: InitializerExpressionSyntax;
  ImplicitObjectCreationExpression: ImplicitObjectCreationExpressionSyntax;
  ObjectCreationExpression: ObjectCreationExpressionSyntax;
  WithExpression: WithExpressionSyntax;
  AnonymousObjectMemberDeclarator: AnonymousObjectMemberDeclaratorSyntax;
  AnonymousObjectCreationExpression: AnonymousObjectCreationExpressionSyntax;
  ArrayCreationExpression: ArrayCreationExpressionSyntax;
  ImplicitArrayCreationExpression: ImplicitArrayCreationExpressionSyntax;
  StackAllocArrayCreationExpression: StackAllocArrayCreationExpressionSyntax;
  ImplicitStackAllocArrayCreationExpression: ImplicitStackAllocArrayCreationExpressionSyntax;
  CollectionExpression: CollectionExpressionSyntax;
  ExpressionElement: ExpressionElementSyntax;
  SpreadElement: SpreadElementSyntax;
  WithElement: WithElementSyntax;
  OmittedArraySizeExpression: OmittedArraySizeExpressionSyntax;
  IsPatternExpression: IsPatternExpressionSyntax;
  ThrowExpression: ThrowExpressionSyntax;
  SwitchExpression: SwitchExpressionSyntax;
  SwitchExpressionArm: SwitchExpressionArmSyntax;
  InterpolatedStringExpression: InterpolatedStringExpressionSyntax;
  InterpolatedStringText: InterpolatedStringTextSyntax;
  Interpolation: InterpolationSyntax;
  InterpolationAlignmentClause: InterpolationAlignmentClauseSyntax;
  InterpolationFormatClause: InterpolationFormatClauseSyntax;
  QueryExpression: QueryExpressionSyntax;
  QueryBody: QueryBodySyntax;
  FromClause: FromClauseSyntax;
  LetClause: LetClauseSyntax;
  JoinClause: JoinClauseSyntax;
  JoinIntoClause: JoinIntoClauseSyntax;
  WhereClause: WhereClauseSyntax;
  OrderByClause: OrderByClauseSyntax;
  AscendingOrdering: OrderingSyntax; DescendingOrdering: OrderingSyntax;
  SelectClause: SelectClauseSyntax;
  GroupClause: GroupClauseSyntax;
  QueryContinuation: QueryContinuationSyntax;
  WhenClause: WhenClauseSyntax;
  DiscardPattern: DiscardPatternSyntax;
  DeclarationPattern: DeclarationPatternSyntax;
  VarPattern: VarPatternSyntax;
  RecursivePattern: RecursivePatternSyntax;
  PositionalPatternClause: PositionalPatternClauseSyntax;
  PropertyPatternClause: PropertyPatternClauseSyntax;
  Subpattern: SubpatternSyntax;
  ConstantPattern: ConstantPatternSyntax;
  ParenthesizedPattern: ParenthesizedPatternSyntax;
  RelationalPattern: RelationalPatternSyntax;
  TypePattern: TypePatternSyntax;
  OrPattern: BinaryPatternSyntax; AndPattern: BinaryPatternSyntax;
  NotPattern: UnaryPatternSyntax;
  ListPattern: ListPatternSyntax;
  SlicePattern: SlicePatternSyntax;
  SingleVariableDesignation: SingleVariableDesignationSyntax;
  DiscardDesignation: DiscardDesignationSyntax;
  ParenthesizedVariableDesignation: ParenthesizedVariableDesignationSyntax;
  Block: BlockSyntax;
  LocalFunctionStatement: LocalFunctionStatementSyntax;
  LocalDeclarationStatement: LocalDeclarationStatementSyntax;
  VariableDeclaration: VariableDeclarationSyntax;
  VariableDeclarator: VariableDeclaratorSyntax;
  EqualsValueClause: EqualsValueClauseSyntax;
  ExpressionStatement: ExpressionStatementSyntax;
  EmptyStatement: EmptyStatementSyntax;
  LabeledStatement: LabeledStatementSyntax;
  GotoStatement: GotoStatementSyntax; GotoCaseStatement: GotoStatementSyntax; GotoDefaultStatement: GotoStatementSyntax;
  BreakStatement: BreakStatementSyntax;
  ContinueStatement: ContinueStatementSyntax;
  ReturnStatement: ReturnStatementSyntax;
  ThrowStatement: ThrowStatementSyntax;
  YieldReturnStatement: YieldStatementSyntax; YieldBreakStatement: YieldStatementSyntax;
  WhileStatement: WhileStatementSyntax;
  DoStatement: DoStatementSyntax;
  ForStatement: ForStatementSyntax;
  ForEachStatement: ForEachStatementSyntax;
  ForEachVariableStatement: ForEachVariableStatementSyntax;
  UsingStatement: UsingStatementSyntax;
  FixedStatement: FixedStatementSyntax;
  CheckedStatement: CheckedStatementSyntax; UncheckedStatement: CheckedStatementSyntax;
  UnsafeStatement: UnsafeStatementSyntax;
  LockStatement: LockStatementSyntax;
  IfStatement: IfStatementSyntax;
  ElseClause: ElseClauseSyntax;
  SwitchStatement: SwitchStatementSyntax;
  SwitchSection: SwitchSectionSyntax;
  CasePatternSwitchLabel: CasePatternSwitchLabelSyntax;
  CaseSwitchLabel: CaseSwitchLabelSyntax;
  DefaultSwitchLabel: DefaultSwitchLabelSyntax;
  TryStatement: TryStatementSyntax;
  CatchClause: CatchClauseSyntax;
  CatchDeclaration: CatchDeclarationSyntax;
  CatchFilterClause: CatchFilterClauseSyntax;
  FinallyClause: FinallyClauseSyntax;
  CompilationUnit: CompilationUnitSyntax;
  ExternAliasDirective: ExternAliasDirectiveSyntax;
  UsingDirective: UsingDirectiveSyntax;
  AttributeList: AttributeListSyntax;
  AttributeTargetSpecifier: AttributeTargetSpecifierSyntax;
  Attribute: AttributeSyntax;
  AttributeArgumentList: AttributeArgumentListSyntax;
  AttributeArgument: AttributeArgumentSyntax;
  NameEquals: NameEqualsSyntax;
  GlobalStatement: GlobalStatementSyntax;
  IncompleteMember: IncompleteMemberSyntax;
  NamespaceDeclaration: NamespaceDeclarationSyntax;
  FileScopedNamespaceDeclaration: FileScopedNamespaceDeclarationSyntax;
  ClassDeclaration: ClassDeclarationSyntax;
  StructDeclaration: StructDeclarationSyntax;
  InterfaceDeclaration: InterfaceDeclarationSyntax;
  RecordDeclaration: RecordDeclarationSyntax; RecordStructDeclaration: RecordDeclarationSyntax;
  UnionDeclaration: UnionDeclarationSyntax;
  ExtensionBlockDeclaration: ExtensionBlockDeclarationSyntax;
  EnumDeclaration: EnumDeclarationSyntax;
  EnumMemberDeclaration: EnumMemberDeclarationSyntax;
  DelegateDeclaration: DelegateDeclarationSyntax;
  TypeParameterList: TypeParameterListSyntax;
  TypeParameter: TypeParameterSyntax;
  BaseList: BaseListSyntax;
  SimpleBaseType: SimpleBaseTypeSyntax;
  PrimaryConstructorBaseType: PrimaryConstructorBaseTypeSyntax;
  TypeParameterConstraintClause: TypeParameterConstraintClauseSyntax;
  ConstructorConstraint: ConstructorConstraintSyntax;
  ClassConstraint: ClassOrStructConstraintSyntax; StructConstraint: ClassOrStructConstraintSyntax;
  TypeConstraint: TypeConstraintSyntax;
  DefaultConstraint: DefaultConstraintSyntax;
  AllowsConstraintClause: AllowsConstraintClauseSyntax;
  RefStructConstraint: RefStructConstraintSyntax;
  FieldDeclaration: FieldDeclarationSyntax;
  EventFieldDeclaration: EventFieldDeclarationSyntax;
  ExplicitInterfaceSpecifier: ExplicitInterfaceSpecifierSyntax;
  MethodDeclaration: MethodDeclarationSyntax;
  OperatorDeclaration: OperatorDeclarationSyntax;
  ConversionOperatorDeclaration: ConversionOperatorDeclarationSyntax;
  ConstructorDeclaration: ConstructorDeclarationSyntax;
  BaseConstructorInitializer: ConstructorInitializerSyntax; ThisConstructorInitializer: ConstructorInitializerSyntax;
  DestructorDeclaration: DestructorDeclarationSyntax;
  PropertyDeclaration: PropertyDeclarationSyntax;
  EventDeclaration: EventDeclarationSyntax;
  IndexerDeclaration: IndexerDeclarationSyntax;
  ArrowExpressionClause: ArrowExpressionClauseSyntax;
  AccessorList: AccessorListSyntax;
  GetAccessorDeclaration: AccessorDeclarationSyntax; SetAccessorDeclaration: AccessorDeclarationSyntax; InitAccessorDeclaration: AccessorDeclarationSyntax; AddAccessorDeclaration: AccessorDeclarationSyntax; RemoveAccessorDeclaration: AccessorDeclarationSyntax; UnknownAccessorDeclaration: AccessorDeclarationSyntax;
  ParameterList: ParameterListSyntax;
  BracketedParameterList: BracketedParameterListSyntax;
  Parameter: ParameterSyntax;
  FunctionPointerParameter: FunctionPointerParameterSyntax;
}
