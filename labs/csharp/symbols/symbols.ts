import type { Implementation, TypeDeclaration } from '../../dotnet/library/declare';
import type { SyntaxTree } from '../syntax';
import type { Expression, Span } from '../syntax/tree';
import type { NamedType, Type, TypeKeyword, TypeParameter } from './types';

/**
 * A compile-time value in its run-time form: char and enums are numbers, long and ulong are bigints.
 * A decimal is the exception: it is its digits as text, such as '-1.50'.
 */
export type ConstantValue = boolean | number | bigint | string | null;

export type Accessibility = 'public' | 'internal' | 'protected' | 'private';
export type RefKind = 'value' | 'ref' | 'out' | 'in';
export type TypeKind = 'class' | 'struct' | 'interface' | 'enum' | 'delegate';

/** The arguments of each attribute, by its simple name without the `Attribute` suffix, such as `Flags`. */
export type Attributes = ReadonlyMap<string, readonly Expression[]>;

export interface Location {
  readonly tree: SyntaxTree;
  readonly span: Span;
}

export interface NamespaceSymbol {
  readonly kind: 'namespace';
  /** Dotted, and empty for the global namespace. */
  readonly fullName: string;
}

/** The definition of a type. Most of it is worked out on first use. */
export interface TypeSymbol {
  readonly kind: 'type';
  readonly typeKind: TypeKind;
  readonly name: string;
  readonly namespace: string;
  /** As reflection spells it: ``System.Collections.Generic.List`1+Enumerator``. */
  readonly metadataName: string;
  readonly keyword: TypeKeyword | null;
  readonly enclosing: TypeSymbol | null;
  /** Null for a type that the program declares. */
  readonly library: TypeDeclaration | null;
  readonly location: Location | null;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly isReadonly: boolean;
  readonly isRefStruct: boolean;
  readonly isRecord: boolean;
  /** An anonymous type is a class that is generic in the type of each of its properties. */
  readonly isAnonymous: boolean;
  readonly attributes: Attributes;
  /** Those of the enclosing types, then its own. */
  readonly typeParameters: readonly TypeParameter[];
  /** How many type parameters are its own. */
  readonly arity: number;
  /** The type applied to its own parameters: the type of `this`. */
  readonly selfType: NamedType;
  /** Null for object and for interfaces. */
  readonly baseType: NamedType | null;
  /** As declared; `allInterfaces` gives the closure. */
  readonly interfaces: readonly NamedType[];
  /** Whether a base could not be found, so that any member might be inherited from it. */
  readonly hasUnknownBase: boolean;
  readonly enumUnderlying: NamedType | null;
  readonly nestedTypes: readonly TypeSymbol[];
  /**
   * Declared and implicit members in order, with backing fields and constructors but without accessors.
   * On a library type this parses every signature, so prefer `membersNamed`.
   */
  readonly members: readonly MemberSymbol[];
  /** Constructors are `.ctor` and `.cctor`, indexers `this[]`, operators `operator +`, `implicit operator`. */
  membersNamed(name: string): readonly MemberSymbol[];
}

/** The entry of `declaration.members` that a library member came from. */
export interface LibraryOrigin {
  readonly declaration: TypeDeclaration;
  readonly signature: string;
}

interface MemberBase {
  readonly name: string;
  readonly owner: TypeSymbol;
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  /** Made up by the compiler, and so not to be named in source or offered by the editor. */
  readonly isHidden: boolean;
  readonly attributes: Attributes;
  /** Of its name; null in the library. */
  readonly location: Location | null;
  readonly library: LibraryOrigin | null;
}

/** A library field that is not a constant is a PropertySymbol, since it is reached through accessors. */
export interface FieldSymbol extends MemberBase {
  readonly kind: 'field';
  readonly type: Type;
  /** Constants and enum members. Their uses are folded. */
  readonly isConst: boolean;
  readonly isReadonly: boolean;
  readonly isVolatile: boolean;
  readonly isRequired: boolean;
  /** Set on a constant: its value, or undefined if that is in error. */
  readonly constant: ConstantValue | undefined;
}

export interface PropertySymbol extends MemberBase {
  readonly kind: 'property';
  readonly type: Type;
  /** Empty except on an indexer. */
  readonly parameters: readonly ParameterSymbol[];
  readonly getter: MethodSymbol | null;
  /** Takes the indexer's parameters and then `value`. */
  readonly setter: MethodSymbol | null;
  readonly isInitOnly: boolean;
  readonly isRequired: boolean;
  readonly backingField: FieldSymbol | null;
}

export interface EventSymbol extends MemberBase {
  readonly kind: 'event';
  readonly type: Type;
  readonly adder: MethodSymbol;
  readonly remover: MethodSymbol;
  readonly backingField: FieldSymbol | null;
}

export type MethodKind =
  | 'ordinary'
  | 'constructor'
  | 'staticConstructor'
  | 'operator'
  | 'get'
  | 'set'
  | 'add'
  | 'remove'
  | 'delegateInvoke'
  | 'localFunction'
  | 'lambda'
  | 'topLevel';

/** A method with no bound body, whose behaviour follows from its owner's members. */
export type Intrinsic =
  /** The accessors of a field-like event, which combine or remove atomically. */
  | 'addHandler'
  | 'removeHandler'
  /** Value semantics of records and anonymous types: `Equals(R)`, `Equals(object)`, `==` and so on. */
  | 'equalsSameType'
  | 'equalsObject'
  | 'equalityOperator'
  | 'inequalityOperator'
  | 'getHashCode'
  | 'printMembers'
  | 'toString';

export interface MethodSymbol extends MemberBase {
  readonly kind: 'method';
  readonly methodKind: MethodKind;
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly ParameterSymbol[];
  readonly returnType: Type;
  readonly returnsRef: boolean;
  readonly isAsync: boolean;
  readonly isExtension: boolean;
  readonly isAbstract: boolean;
  /** Whether a call dispatches on the receiver: virtual, abstract, override or an interface's member. */
  readonly isVirtual: boolean;
  readonly isOverride: boolean;
  readonly isSealed: boolean;
  /** For `void IFoo.Bar()`, the interface. Such a member is hidden, and is named `Bar`. */
  readonly explicitInterface: NamedType | null;
  /** The property or event of an accessor. */
  readonly associated: PropertySymbol | EventSymbol | null;
  /** The function that a library method, accessor or constructor runs. */
  readonly implementation: Implementation | null;
  readonly intrinsic: Intrinsic | null;
}

export type MemberSymbol = FieldSymbol | PropertySymbol | EventSymbol | MethodSymbol;

export interface ParameterSymbol {
  readonly kind: 'parameter';
  readonly name: string;
  readonly type: Type;
  /** `ref` and `out` arguments are references; `in` arguments are passed as values. */
  readonly refKind: RefKind;
  readonly isParams: boolean;
  readonly isOptional: boolean;
  readonly attributes: Attributes;
  readonly span: Span | null;
  /** Whether a lambda or local function uses it. Final once the program is bound. */
  isCaptured: boolean;
}

export interface LocalSymbol {
  readonly kind: 'local';
  /** Not unique within a function. */
  readonly name: string;
  type: Type;
  /** A ref local holds a reference, and stands for the variable that it refers to. */
  isRef?: boolean;
  /** A `temporary` is the compiler's own: written before it is read, and never captured. */
  readonly role: 'variable' | 'constant' | 'foreach' | 'using' | 'temporary';
  readonly span: Span;
  /** Whether a lambda or local function uses it. Final once the program is bound. */
  isCaptured: boolean;
}

export type VariableSymbol = LocalSymbol | ParameterSymbol;

/** The target of a jump. */
export interface LabelSymbol {
  readonly kind: 'label';
  readonly name: string;
}

/** A member as it is used: on a constructed type, such as `Add` on `List<int>`. */
export interface MemberRef<Member extends MemberSymbol = MemberSymbol> {
  readonly symbol: Member;
  /** `symbol.owner` with its type arguments. */
  readonly owner: NamedType;
}

export interface MethodRef extends MemberRef<MethodSymbol> {
  /** One for each of `symbol.typeParameters`. */
  readonly typeArguments: readonly Type[];
}
