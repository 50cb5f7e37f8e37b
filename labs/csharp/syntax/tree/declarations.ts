import type { Expression } from './expressions';
import type { Argument, Attribute, Identifier, NameSyntax, RefKind, Span, TypeSyntax } from './names';
import type { Block, Statement, VariableDeclarator } from './statements';

export type Modifier =
  | 'public'
  | 'private'
  | 'protected'
  | 'internal'
  | 'file'
  | 'static'
  | 'abstract'
  | 'virtual'
  | 'override'
  | 'sealed'
  | 'new'
  | 'readonly'
  | 'const'
  | 'volatile'
  | 'async'
  | 'partial'
  | 'required'
  | 'ref'
  | 'extern'
  | 'unsafe';

export interface Declaration extends Span {
  readonly attributes: readonly Attribute[];
  readonly modifiers: readonly Modifier[];
}

/** A block, the expression after `=>`, or null for a semicolon. */
export type Body = Block | Expression | null;

export interface Parameter extends Span {
  readonly attributes: readonly Attribute[];
  /** `ref readonly` is `in`. */
  readonly refKind: RefKind;
  readonly isParams: boolean;
  readonly isThis: boolean;
  /** Null only in a lambda. */
  readonly type: TypeSyntax | null;
  readonly name: Identifier;
  readonly defaultValue: Expression | null;
}

export interface TypeParameter extends Span {
  readonly name: Identifier;
  readonly variance: 'none' | 'in' | 'out';
}

export interface KeywordConstraint extends Span {
  readonly kind: 'keywordConstraint';
  readonly keyword: 'class' | 'struct' | 'new' | 'notnull' | 'unmanaged' | 'default' | 'allows';
}

export interface ConstraintClause extends Span {
  readonly name: Identifier;
  readonly constraints: readonly (KeywordConstraint | TypeSyntax)[];
}

export interface Signature extends Declaration {
  readonly returnType: TypeSyntax;
  readonly name: Identifier;
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly constraints: readonly ConstraintClause[];
}

export interface MethodShape extends Signature {
  readonly body: Body;
}

export interface MethodDeclaration extends MethodShape {
  readonly kind: 'method';
  readonly explicitInterface: NameSyntax | null;
}

export interface ConstructorInitializer extends Span {
  readonly target: 'base' | 'this';
  readonly arguments: readonly Argument[];
}

export interface ConstructorDeclaration extends Declaration {
  readonly kind: 'constructor';
  readonly name: Identifier;
  readonly parameters: readonly Parameter[];
  readonly initializer: ConstructorInitializer | null;
  readonly body: Body;
}

export interface OperatorDeclaration extends Declaration {
  readonly kind: 'operator';
  /** The text is the operator, such as `+` or `true`, or for a conversion `implicit` or `explicit`. */
  readonly name: Identifier;
  readonly returnType: TypeSyntax;
  readonly parameters: readonly Parameter[];
  readonly body: Body;
}

/** Also constants, and field-like events. */
export interface FieldDeclaration extends Declaration {
  readonly kind: 'field';
  readonly isEvent: boolean;
  readonly type: TypeSyntax;
  readonly declarators: readonly VariableDeclarator[];
}

export interface Accessor extends Declaration {
  readonly keyword: 'get' | 'set' | 'init' | 'add' | 'remove';
  readonly body: Body;
}

interface AccessorOwner extends Declaration {
  readonly type: TypeSyntax;
  readonly explicitInterface: NameSyntax | null;
  readonly name: Identifier;
  /** `=> value` is given as a lone `get`. */
  readonly accessors: readonly Accessor[];
}

export interface PropertyDeclaration extends AccessorOwner {
  readonly kind: 'property';
  readonly initializer: Expression | null;
  /** Whether an accessor uses the name `field`, which there means the backing field. */
  readonly usesField: boolean;
}

/** Its name is `this`. */
export interface IndexerDeclaration extends AccessorOwner {
  readonly kind: 'indexer';
  readonly parameters: readonly Parameter[];
}

/** An event with `add` and `remove`. */
export interface EventDeclaration extends AccessorOwner {
  readonly kind: 'event';
}

export interface ClassDeclaration extends Declaration {
  readonly kind: 'class';
  readonly keyword: 'class' | 'struct' | 'interface';
  readonly isRecord: boolean;
  readonly name: Identifier;
  readonly typeParameters: readonly TypeParameter[];
  /** The primary constructor's. */
  readonly parameters: readonly Parameter[] | null;
  readonly baseTypes: readonly TypeSyntax[];
  /** What the primary constructor passes to the first base type. */
  readonly baseArguments: readonly Argument[] | null;
  readonly constraints: readonly ConstraintClause[];
  readonly members: readonly MemberDeclaration[];
}

export interface EnumMember extends Span {
  readonly name: Identifier;
  readonly value: Expression | null;
}

export interface EnumDeclaration extends Declaration {
  readonly kind: 'enum';
  readonly name: Identifier;
  readonly underlyingType: TypeSyntax | null;
  readonly members: readonly EnumMember[];
}

export interface DelegateDeclaration extends Signature {
  readonly kind: 'delegate';
}

export interface DestructorDeclaration extends Declaration {
  readonly kind: 'destructor';
  readonly name: Identifier;
  readonly body: Body;
}

/** `extension<T>(List<T> list) { ... }`. A receiver that serves only static members has an empty name. */
export interface ExtensionBlock extends Declaration {
  readonly kind: 'extensionBlock';
  readonly typeParameters: readonly TypeParameter[];
  readonly receiver: Parameter;
  readonly constraints: readonly ConstraintClause[];
  readonly members: readonly MemberDeclaration[];
}

export type TypeDeclarationSyntax = ClassDeclaration | EnumDeclaration | DelegateDeclaration;

export type MemberDeclaration =
  | TypeDeclarationSyntax
  | MethodDeclaration
  | ConstructorDeclaration
  | OperatorDeclaration
  | FieldDeclaration
  | PropertyDeclaration
  | IndexerDeclaration
  | EventDeclaration
  | DestructorDeclaration
  | ExtensionBlock;

export interface UsingDirective extends Span {
  readonly isGlobal: boolean;
  readonly isStatic: boolean;
  readonly alias: Identifier | null;
  readonly target: TypeSyntax;
}

/** A file-scoped namespace holds the rest of its file. */
export interface NamespaceDeclaration extends Span {
  readonly kind: 'namespace';
  readonly name: NameSyntax;
  readonly usings: readonly UsingDirective[];
  readonly members: readonly NamespaceMember[];
}

export type NamespaceMember = NamespaceDeclaration | TypeDeclarationSyntax;

export interface CompilationUnit extends Span {
  readonly kind: 'compilationUnit';
  readonly usings: readonly UsingDirective[];
  /** Top-level statements. */
  readonly statements: readonly Statement[];
  readonly members: readonly NamespaceMember[];
}
