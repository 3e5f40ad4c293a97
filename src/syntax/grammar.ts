/**
 * Every class of syntax node, under the compiler's names. `scripts/generate-syntax.ts` writes the node types from
 * this table, and the wrappers use it to sort a node's children into named slots.
 *
 *     abstract Name < Base        a union of the classes that derive from it
 *     Name < Base (Kinds) = ...   a class and its slots; without a list, its only kind is its name
 *
 * A slot is `name:what`. The name may be left out where it follows from `what`, which is one of:
 *
 *     Class, A|B       a node             'a', 'a|b'   a token with that text
 *     Class*           a list             id, token    an identifier, any token
 *     Class,*          a list with commas modifiers    a run of modifier keywords
 *
 * `?` marks an optional slot, and `&` a second name for the child that comes next. An indented line continues the
 * one before it, and `$name` stands for the slots given by `$name = ...`.
 */
export const GRAMMAR = `
$head = AttributeList* modifiers
$body = body:Block? expressionBody:ArrowExpressionClause? ';'?
$constraints = constraintClauses:TypeParameterConstraintClause*
$explicit = ExplicitInterfaceSpecifier?
$imports = externs:ExternAliasDirective* usings:UsingDirective*
$typeRest = id TypeParameterList? ParameterList? BaseList? $constraints '{'? members:MemberDeclaration* '}'? ';'?
$lambdaBody = &body:Block|Expression Block? expressionBody:Expression?

abstract Expression
abstract Type < Expression
abstract Name < Type
abstract SimpleName < Name
IdentifierName < SimpleName = id
GenericName < SimpleName = id TypeArgumentList
QualifiedName < Name = left:Name '.' right:SimpleName
AliasQualifiedName < Name = alias:IdentifierName '::' name:SimpleName
TypeArgumentList = '<' arguments:Type,* '>'
PredefinedType < Type = keyword:token
ArrayType < Type = elementType:Type rankSpecifiers:ArrayRankSpecifier*
ArrayRankSpecifier = '[' sizes:Expression,* ']'
PointerType < Type = elementType:Type '*'
FunctionPointerType < Type = 'delegate' '*' callingConvention:FunctionPointerCallingConvention?
  parameterList:FunctionPointerParameterList
FunctionPointerParameterList = '<' parameters:FunctionPointerParameter,* '>'
FunctionPointerCallingConvention = managedOrUnmanagedKeyword:token
  unmanagedCallingConventionList:FunctionPointerUnmanagedCallingConventionList?
FunctionPointerUnmanagedCallingConventionList = '[' callingConventions:FunctionPointerUnmanagedCallingConvention,* ']'
FunctionPointerUnmanagedCallingConvention = name:id
NullableType < Type = elementType:Type '?'
TupleType < Type = '(' elements:TupleElement,* ')'
TupleElement = Type id?
OmittedTypeArgument < Type = omittedTypeArgumentToken:token
RefType < Type = 'ref' readOnlyKeyword:'readonly'? Type
ScopedType < Type = 'scoped' Type

ParenthesizedExpression < Expression = '(' Expression ')'
TupleExpression < Expression = '(' Argument,* ')'
PrefixUnaryExpression < Expression (UnaryPlusExpression UnaryMinusExpression BitwiseNotExpression LogicalNotExpression
  PreIncrementExpression PreDecrementExpression AddressOfExpression PointerIndirectionExpression IndexExpression)
  = operatorToken:token operand:Expression
AwaitExpression < Expression = 'await' Expression
PostfixUnaryExpression < Expression (PostIncrementExpression PostDecrementExpression SuppressNullableWarningExpression)
  = operand:Expression operatorToken:token
MemberAccessExpression < Expression (SimpleMemberAccessExpression PointerMemberAccessExpression)
  = Expression operatorToken:token name:SimpleName
ConditionalAccessExpression < Expression = Expression operatorToken:'?' whenNotNull:Expression
MemberBindingExpression < Expression = operatorToken:'.' name:SimpleName
ElementBindingExpression < Expression = argumentList:BracketedArgumentList
RangeExpression < Expression = leftOperand:Expression? operatorToken:'..' rightOperand:Expression?
ImplicitElementAccess < Expression = argumentList:BracketedArgumentList
BinaryExpression < Expression (AddExpression SubtractExpression MultiplyExpression DivideExpression ModuloExpression
  LeftShiftExpression RightShiftExpression UnsignedRightShiftExpression LogicalOrExpression LogicalAndExpression
  BitwiseOrExpression BitwiseAndExpression ExclusiveOrExpression EqualsExpression NotEqualsExpression LessThanExpression
  LessThanOrEqualExpression GreaterThanExpression GreaterThanOrEqualExpression IsExpression AsExpression
  CoalesceExpression) = left:Expression operatorToken:token right:Expression
AssignmentExpression < Expression (SimpleAssignmentExpression AddAssignmentExpression SubtractAssignmentExpression
  MultiplyAssignmentExpression DivideAssignmentExpression ModuloAssignmentExpression AndAssignmentExpression
  ExclusiveOrAssignmentExpression OrAssignmentExpression LeftShiftAssignmentExpression RightShiftAssignmentExpression
  UnsignedRightShiftAssignmentExpression CoalesceAssignmentExpression)
  = left:Expression operatorToken:token right:Expression
ConditionalExpression < Expression = condition:Expression '?' whenTrue:Expression ':' whenFalse:Expression
abstract InstanceExpression < Expression
ThisExpression < InstanceExpression = token:'this'
BaseExpression < InstanceExpression = token:'base'
LiteralExpression < Expression (ArgListExpression NumericLiteralExpression StringLiteralExpression
  Utf8StringLiteralExpression CharacterLiteralExpression TrueLiteralExpression FalseLiteralExpression
  NullLiteralExpression DefaultLiteralExpression) = token:token
FieldExpression < Expression = token:'field'
MakeRefExpression < Expression = keyword:token '(' Expression ')'
RefTypeExpression < Expression = keyword:token '(' Expression ')'
RefValueExpression < Expression = keyword:token '(' Expression comma:',' Type ')'
CheckedExpression < Expression (CheckedExpression UncheckedExpression) = keyword:token '(' Expression ')'
UnsafeExpression < Expression = keyword:token '(' Expression ')'
DefaultExpression < Expression = keyword:token '(' Type ')'
TypeOfExpression < Expression = keyword:token '(' Type ')'
SizeOfExpression < Expression = keyword:token '(' Type ')'
InvocationExpression < Expression = Expression ArgumentList
ElementAccessExpression < Expression = Expression argumentList:BracketedArgumentList
abstract BaseArgumentList
ArgumentList < BaseArgumentList = '(' Argument,* ')'
BracketedArgumentList < BaseArgumentList = '[' Argument,* ']'
Argument = NameColon? refKindKeyword:'ref|out|in'? Expression
abstract BaseExpressionColon
ExpressionColon < BaseExpressionColon = Expression ':'
NameColon < BaseExpressionColon = &expression:IdentifierName name:IdentifierName ':'
DeclarationExpression < Expression = Type designation:VariableDesignation
CastExpression < Expression = '(' Type ')' Expression
abstract AnonymousFunctionExpression < Expression
AnonymousMethodExpression < AnonymousFunctionExpression = modifiers 'delegate' ParameterList? &body:Block Block
  expressionBody:Expression?
abstract LambdaExpression < AnonymousFunctionExpression
SimpleLambdaExpression < LambdaExpression = $head Parameter '=>' $lambdaBody
ParenthesizedLambdaExpression < LambdaExpression = $head returnType:Type? ParameterList '=>' $lambdaBody
RefExpression < Expression = 'ref' Expression
InitializerExpression < Expression (ObjectInitializerExpression CollectionInitializerExpression
  ArrayInitializerExpression ComplexElementInitializerExpression WithInitializerExpression) = '{' Expression,* '}'
abstract BaseObjectCreationExpression < Expression
ImplicitObjectCreationExpression < BaseObjectCreationExpression = 'new' ArgumentList initializer:InitializerExpression?
ObjectCreationExpression < BaseObjectCreationExpression = 'new' Type ArgumentList? initializer:InitializerExpression?
WithExpression < Expression = Expression 'with' initializer:InitializerExpression
AnonymousObjectMemberDeclarator = NameEquals? Expression
AnonymousObjectCreationExpression < Expression = 'new' '{' initializers:AnonymousObjectMemberDeclarator,* '}'
ArrayCreationExpression < Expression = 'new' type:ArrayType initializer:InitializerExpression?
ImplicitArrayCreationExpression < Expression = 'new' '[' commas:','* ']' initializer:InitializerExpression
StackAllocArrayCreationExpression < Expression = stackAllocKeyword:'stackalloc' Type initializer:InitializerExpression?
ImplicitStackAllocArrayCreationExpression < Expression = stackAllocKeyword:'stackalloc' '[' ']'
  initializer:InitializerExpression
CollectionExpression < Expression = '[' elements:CollectionElement,* ']'
abstract CollectionElement
ExpressionElement < CollectionElement = Expression
SpreadElement < CollectionElement = operatorToken:'..' Expression
WithElement < CollectionElement = 'with' ArgumentList
OmittedArraySizeExpression < Expression = omittedArraySizeExpressionToken:token
IsPatternExpression < Expression = Expression 'is' Pattern
ThrowExpression < Expression = 'throw' Expression
SwitchExpression < Expression = governingExpression:Expression 'switch' '{' arms:SwitchExpressionArm,* '}'
SwitchExpressionArm = Pattern WhenClause? equalsGreaterThanToken:'=>' Expression

InterpolatedStringExpression < Expression = stringStartToken:token contents:InterpolatedStringContent*
  stringEndToken:token
abstract InterpolatedStringContent
InterpolatedStringText < InterpolatedStringContent = textToken:token
Interpolation < InterpolatedStringContent = openBraceToken:token Expression
  alignmentClause:InterpolationAlignmentClause? formatClause:InterpolationFormatClause? closeBraceToken:token
InterpolationAlignmentClause = ',' value:Expression
InterpolationFormatClause = colonToken:token formatStringToken:token

QueryExpression < Expression = FromClause body:QueryBody
QueryBody = clauses:QueryClause* selectOrGroup:SelectOrGroupClause continuation:QueryContinuation?
abstract QueryClause
FromClause < QueryClause = 'from' Type? id 'in' Expression
LetClause < QueryClause = 'let' id '=' Expression
JoinClause < QueryClause = 'join' Type? id 'in' inExpression:Expression 'on' leftExpression:Expression 'equals'
  rightExpression:Expression into:JoinIntoClause?
JoinIntoClause = 'into' id
WhereClause < QueryClause = 'where' condition:Expression
OrderByClause < QueryClause = orderByKeyword:'orderby' Ordering,*
Ordering (AscendingOrdering DescendingOrdering) = Expression ascendingOrDescendingKeyword:'ascending|descending'?
abstract SelectOrGroupClause
SelectClause < SelectOrGroupClause = 'select' Expression
GroupClause < SelectOrGroupClause = 'group' groupExpression:Expression 'by' byExpression:Expression
QueryContinuation = 'into' id body:QueryBody

abstract Pattern
WhenClause = 'when' condition:Expression
DiscardPattern < Pattern = '_'
DeclarationPattern < Pattern = Type designation:VariableDesignation
VarPattern < Pattern = 'var' designation:VariableDesignation
RecursivePattern < Pattern = Type? PositionalPatternClause? PropertyPatternClause? designation:VariableDesignation?
PositionalPatternClause = '(' Subpattern,* ')'
PropertyPatternClause = '{' Subpattern,* '}'
Subpattern = &NameColon? expressionColon:BaseExpressionColon? Pattern
ConstantPattern < Pattern = Expression
ParenthesizedPattern < Pattern = '(' Pattern ')'
RelationalPattern < Pattern = operatorToken:token Expression
TypePattern < Pattern = Type
BinaryPattern < Pattern (OrPattern AndPattern) = left:Pattern operatorToken:token right:Pattern
UnaryPattern < Pattern (NotPattern) = operatorToken:token Pattern
ListPattern < Pattern = '[' Pattern,* ']' designation:VariableDesignation?
SlicePattern < Pattern = '..' Pattern?
abstract VariableDesignation
SingleVariableDesignation < VariableDesignation = id
DiscardDesignation < VariableDesignation = '_'
ParenthesizedVariableDesignation < VariableDesignation = '(' variables:VariableDesignation,* ')'

abstract Statement
Block < Statement = AttributeList* '{' Statement* '}'
LocalFunctionStatement < Statement = $head returnType:Type id TypeParameterList? ParameterList $constraints $body
LocalDeclarationStatement < Statement = AttributeList* 'await'? 'using'? modifiers declaration:VariableDeclaration ';'
VariableDeclaration = Type variables:VariableDeclarator,*
VariableDeclarator = id argumentList:BracketedArgumentList? initializer:EqualsValueClause?
EqualsValueClause = '=' value:Expression
ExpressionStatement < Statement = AttributeList* Expression ';'
EmptyStatement < Statement = AttributeList* ';'
LabeledStatement < Statement = AttributeList* id ':' Statement
GotoStatement < Statement (GotoStatement GotoCaseStatement GotoDefaultStatement)
  = AttributeList* 'goto' caseOrDefaultKeyword:'case|default'? Expression? ';'
BreakStatement < Statement = AttributeList* 'break' name:IdentifierName? ';'
ContinueStatement < Statement = AttributeList* 'continue' name:IdentifierName? ';'
ReturnStatement < Statement = AttributeList* 'return' Expression? ';'
ThrowStatement < Statement = AttributeList* 'throw' Expression? ';'
YieldStatement < Statement (YieldReturnStatement YieldBreakStatement)
  = AttributeList* 'yield' returnOrBreakKeyword:token Expression? ';'
WhileStatement < Statement = AttributeList* 'while' '(' condition:Expression ')' Statement
DoStatement < Statement = AttributeList* 'do' Statement 'while' '(' condition:Expression ')' ';'
ForStatement < Statement = AttributeList* 'for' '(' declaration:VariableDeclaration? initializers:Expression,*
  firstSemicolonToken:';' condition:Expression? secondSemicolonToken:';' incrementors:Expression,* ')' Statement
abstract CommonForEachStatement < Statement
ForEachStatement < CommonForEachStatement = AttributeList* 'await'? forEachKeyword:'foreach' '(' Type id 'in'
  Expression ')' Statement
ForEachVariableStatement < CommonForEachStatement = AttributeList* 'await'? forEachKeyword:'foreach' '('
  variable:Expression 'in' Expression ')' Statement
UsingStatement < Statement = AttributeList* 'await'? 'using' '(' declaration:VariableDeclaration? Expression? ')'
  Statement
FixedStatement < Statement = AttributeList* 'fixed' '(' declaration:VariableDeclaration ')' Statement
CheckedStatement < Statement (CheckedStatement UncheckedStatement) = AttributeList* keyword:token Block
UnsafeStatement < Statement = AttributeList* 'unsafe' Block
LockStatement < Statement = AttributeList* 'lock' '(' Expression ')' Statement
IfStatement < Statement = AttributeList* 'if' '(' condition:Expression ')' Statement else:ElseClause?
ElseClause = 'else' Statement
SwitchStatement < Statement = AttributeList* 'switch' '('? Expression ')'? '{' sections:SwitchSection* '}'
SwitchSection = labels:SwitchLabel* Statement*
abstract SwitchLabel
CasePatternSwitchLabel < SwitchLabel = keyword:'case' Pattern WhenClause? ':'
CaseSwitchLabel < SwitchLabel = keyword:'case' value:Expression ':'
DefaultSwitchLabel < SwitchLabel = keyword:'default' ':'
TryStatement < Statement = AttributeList* 'try' Block catches:CatchClause* finally:FinallyClause?
CatchClause = 'catch' declaration:CatchDeclaration? filter:CatchFilterClause? Block
CatchDeclaration = '(' Type id? ')'
CatchFilterClause = 'when' '(' filterExpression:Expression ')'
FinallyClause = 'finally' Block

CompilationUnit = $imports AttributeList* members:MemberDeclaration* endOfFileToken:token
ExternAliasDirective = 'extern' 'alias' id ';'
UsingDirective = 'global'? 'using' 'static'? 'unsafe'? alias:NameEquals? &Name? namespaceOrType:Type ';'
AttributeList = '[' target:AttributeTargetSpecifier? Attribute,* ']'
AttributeTargetSpecifier = identifier:token ':'
Attribute = Name argumentList:AttributeArgumentList?
AttributeArgumentList = '(' arguments:AttributeArgument,* ')'
AttributeArgument = NameEquals? NameColon? Expression
NameEquals = name:IdentifierName '='

abstract MemberDeclaration
GlobalStatement < MemberDeclaration = $head Statement
IncompleteMember < MemberDeclaration = $head Type?
abstract BaseNamespaceDeclaration < MemberDeclaration
NamespaceDeclaration < BaseNamespaceDeclaration = $head 'namespace' Name '{' $imports members:MemberDeclaration* '}' ';'?
FileScopedNamespaceDeclaration < BaseNamespaceDeclaration = $head 'namespace' Name ';' $imports
  members:MemberDeclaration*
abstract BaseTypeDeclaration < MemberDeclaration
abstract TypeDeclaration < BaseTypeDeclaration
ClassDeclaration < TypeDeclaration = $head keyword:token $typeRest
StructDeclaration < TypeDeclaration = $head keyword:token $typeRest
InterfaceDeclaration < TypeDeclaration = $head keyword:token $typeRest
RecordDeclaration < TypeDeclaration (RecordDeclaration RecordStructDeclaration)
  = $head keyword:token classOrStructKeyword:'class|struct'? $typeRest
UnionDeclaration < TypeDeclaration = $head keyword:token $typeRest
ExtensionBlockDeclaration < TypeDeclaration = $head keyword:token $typeRest
EnumDeclaration < BaseTypeDeclaration = $head 'enum' id BaseList? '{'? members:EnumMemberDeclaration,* '}'? ';'?
EnumMemberDeclaration < MemberDeclaration = $head id equalsValue:EqualsValueClause?
DelegateDeclaration < MemberDeclaration = $head 'delegate' returnType:Type id TypeParameterList? ParameterList
  $constraints ';'
TypeParameterList = '<' parameters:TypeParameter,* '>'
TypeParameter = AttributeList* varianceKeyword:'in|out'? id
BaseList = ':' types:BaseType,*
abstract BaseType
SimpleBaseType < BaseType = Type
PrimaryConstructorBaseType < BaseType = Type ArgumentList
TypeParameterConstraintClause = 'where' name:IdentifierName ':' constraints:TypeParameterConstraint,*
abstract TypeParameterConstraint
ConstructorConstraint < TypeParameterConstraint = 'new' '(' ')'
ClassOrStructConstraint < TypeParameterConstraint (ClassConstraint StructConstraint) = classOrStructKeyword:token '?'?
TypeConstraint < TypeParameterConstraint = Type
DefaultConstraint < TypeParameterConstraint = 'default'
AllowsConstraintClause < TypeParameterConstraint = 'allows' constraints:AllowsConstraint,*
abstract AllowsConstraint
RefStructConstraint < AllowsConstraint = 'ref' 'struct'

abstract BaseFieldDeclaration < MemberDeclaration
FieldDeclaration < BaseFieldDeclaration = $head declaration:VariableDeclaration ';'
EventFieldDeclaration < BaseFieldDeclaration = $head 'event' declaration:VariableDeclaration ';'
ExplicitInterfaceSpecifier = Name '.'
abstract BaseMethodDeclaration < MemberDeclaration
MethodDeclaration < BaseMethodDeclaration = $head returnType:Type $explicit id TypeParameterList? ParameterList
  $constraints $body
OperatorDeclaration < BaseMethodDeclaration = $head returnType:Type $explicit 'operator' 'checked'? operatorToken:token
  ParameterList $body
ConversionOperatorDeclaration < BaseMethodDeclaration = $head implicitOrExplicitKeyword:token $explicit 'operator'
  'checked'? Type ParameterList $body
ConstructorDeclaration < BaseMethodDeclaration = $head id ParameterList initializer:ConstructorInitializer? $body
ConstructorInitializer (BaseConstructorInitializer ThisConstructorInitializer) = ':' thisOrBaseKeyword:token ArgumentList
DestructorDeclaration < BaseMethodDeclaration = $head '~' id ParameterList $body
abstract BasePropertyDeclaration < MemberDeclaration
PropertyDeclaration < BasePropertyDeclaration = $head Type $explicit id AccessorList?
  expressionBody:ArrowExpressionClause? initializer:EqualsValueClause? ';'?
EventDeclaration < BasePropertyDeclaration = $head 'event' Type $explicit id AccessorList? ';'?
IndexerDeclaration < BasePropertyDeclaration = $head Type $explicit 'this' parameterList:BracketedParameterList
  AccessorList? expressionBody:ArrowExpressionClause? ';'?
ArrowExpressionClause = '=>' Expression
AccessorList = '{' accessors:AccessorDeclaration* '}'
AccessorDeclaration (GetAccessorDeclaration SetAccessorDeclaration InitAccessorDeclaration AddAccessorDeclaration
  RemoveAccessorDeclaration UnknownAccessorDeclaration) = $head keyword:token $body
abstract BaseParameterList
ParameterList < BaseParameterList = '(' Parameter,* ')'
BracketedParameterList < BaseParameterList = '[' Parameter,* ']'
abstract BaseParameter
Parameter < BaseParameter = $head Type? identifier:token default:EqualsValueClause?
FunctionPointerParameter < BaseParameter = $head Type
`;
