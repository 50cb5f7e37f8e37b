import type { TypeDeclaration } from '../../../dotnet/library/declare';
import type {
  Accessibility,
  FieldSymbol,
  Location,
  MemberSymbol,
  MethodSymbol,
  ParameterSymbol,
  TypeKind,
  TypeSymbol,
} from '../../symbols/symbols';
import { named, type NamedType, type TypeKeyword, type TypeParameter } from '../../symbols/types';
import { parseMemberSignature } from '../../syntax';
import type {
  Body,
  ConstructorInitializer,
  Expression,
  Modifier,
  Span,
  TypeDeclarationSyntax,
} from '../../syntax/tree';
import type { BoundStatement } from '../bound-statements';
import type { Scope } from '../scope';
import { type Bases, bindBases, NO_BASES } from './bases';
import { declareTypeMembers } from './implicit-members';
import { declareMember } from './members';
import { accessibilityOf, declareTypeParameters, locate, type PlacedClause } from './signatures';
import { qualify } from './type-table';
import { declareAttributes, NO_ATTRIBUTES } from './attributes';
import { KEYWORD_TYPE_NAMES } from '../../../dotnet/objects/keywords';

/** One declaration of a type; a partial type has several. Its scope is that of the type's inside. */
export interface TypePart {
  readonly syntax: TypeDeclarationSyntax;
  readonly scope: Scope;
}

/** A body that is waiting to be bound: source, or statements that the compiler supplies. */
export interface MethodDefinition {
  readonly symbol: MethodSymbol;
  readonly scope: Scope;
  readonly span: Span;
  readonly body: Body | ((scope: Scope) => BoundStatement[]);
  readonly initializer?: ConstructorInitializer | null;
}

export interface FieldInitializer {
  readonly field: FieldSymbol;
  readonly value: Expression;
  readonly scope: Scope;
}

const KEYWORDS_BY_NAME = new Map(
  Object.entries(KEYWORD_TYPE_NAMES).map(([keyword, name]) => [`System.${name}`, keyword as TypeKeyword]),
);

/** A type of the program or of the library. Both are declared in C#, so they share everything but laziness. */
export class DeclaredType implements TypeSymbol {
  readonly kind = 'type';
  readonly typeKind: TypeKind;
  readonly name: string;
  readonly namespace: string;
  readonly metadataName: string;
  readonly keyword: TypeKeyword | null;
  readonly enclosing: DeclaredType | null;
  readonly location: Location | null;
  readonly isRecord: boolean;
  readonly isAnonymous: boolean;
  readonly typeParameters: readonly TypeParameter[];
  readonly arity: number;
  readonly selfType: NamedType;
  attributes = NO_ATTRIBUTES;
  readonly nestedTypes: DeclaredType[] = [];
  readonly parts: TypePart[] = [];
  readonly definitions: MethodDefinition[] = [];
  readonly initializers: FieldInitializer[] = [];
  /** The fields that hold those of the primary constructor's parameters that members use. */
  readonly capturedParameters = new Map<ParameterSymbol, FieldSymbol>();
  primaryConstructor: MethodSymbol | null = null;

  private readonly modifiers: Modifier[] = [];
  private readonly declared: MemberSymbol[] = [];
  private readonly byName = new Map<string, MemberSymbol[]>();
  private readonly unparsedSignatures: Set<string>;
  private readonly namesSought = new Set<string>();
  private hasMembers = false;
  private resolvedBases: Bases | null = null;

  constructor(
    syntax: TypeDeclarationSyntax,
    outer: Scope,
    readonly library: TypeDeclaration | null,
  ) {
    const ownParameters = syntax.kind === 'enum' ? [] : syntax.typeParameters;
    this.typeKind = syntax.kind === 'class' ? syntax.keyword : syntax.kind;
    this.name = syntax.name.text;
    this.namespace = outer.imports.namespace;
    this.enclosing = outer.type;
    this.arity = ownParameters.length;
    const simpleName = this.arity === 0 ? this.name : `${this.name}\`${this.arity}`;
    this.metadataName = this.enclosing
      ? `${this.enclosing.metadataName}+${simpleName}`
      : qualify(this.namespace, simpleName);
    this.keyword = (library && KEYWORDS_BY_NAME.get(this.metadataName)) ?? null;
    this.location = locate(outer, syntax.name);
    this.isRecord = syntax.kind === 'class' && syntax.isRecord;
    this.isAnonymous = this.name.startsWith('<>') && syntax.kind === 'class';
    const inherited = this.enclosing?.typeParameters ?? [];
    const clauses = (): PlacedClause[] =>
      this.parts.flatMap(({ syntax, scope }) =>
        syntax.kind === 'enum' ? [] : syntax.constraints.map((clause) => ({ clause, scope })),
      );
    this.typeParameters = [
      ...inherited,
      ...declareTypeParameters(ownParameters, clauses, 'type', inherited.length),
    ];
    this.selfType = named(this, this.typeParameters);
    this.unparsedSignatures = new Set(Object.keys(library?.members ?? {}));
    this.addPart(syntax, outer);
  }

  addPart(syntax: TypeDeclarationSyntax, outer: Scope): void {
    this.parts.push({ syntax, scope: { ...outer, type: this } });
    this.modifiers.push(...syntax.modifiers);
    this.attributes = new Map([...this.attributes, ...declareAttributes(outer, syntax.attributes, true)]);
  }

  get accessibility(): Accessibility {
    return this.library ? 'public' : accessibilityOf(this.modifiers, this.enclosing);
  }

  get isStatic(): boolean {
    return this.modifiers.includes('static');
  }

  get isAbstract(): boolean {
    return this.typeKind === 'interface' || this.modifiers.includes('abstract');
  }

  get isSealed(): boolean {
    return this.modifiers.includes('sealed') || (this.typeKind !== 'class' && this.typeKind !== 'interface');
  }

  get isRefStruct(): boolean {
    return this.modifiers.includes('ref');
  }

  get isReadonly(): boolean {
    return this.modifiers.includes('readonly');
  }

  get baseType(): NamedType | null {
    return this.bases.baseType;
  }

  get interfaces(): readonly NamedType[] {
    return this.bases.interfaces;
  }

  get hasUnknownBase(): boolean {
    return this.bases.isIncomplete;
  }

  get enumUnderlying(): NamedType | null {
    return this.typeKind === 'enum' ? this.bases.enumUnderlying : null;
  }

  get members(): readonly MemberSymbol[] {
    this.declareMembers();
    this.parseSignaturesWith('');
    return this.declared;
  }

  membersNamed(name: string): readonly MemberSymbol[] {
    this.declareMembers();
    if (this.library && !this.namesSought.has(name)) {
      this.namesSought.add(name);
      this.parseSignaturesWith(
        name === '.ctor' ? `${this.name}(` : name.includes('operator') ? 'operator' : name.replace('[]', ''),
      );
    }
    return this.byName.get(name) ?? [];
  }

  add<Member extends MemberSymbol>(member: Member): Member {
    this.declared.push(member);
    this.byName.set(member.name, [...(this.byName.get(member.name) ?? []), member]);
    return member;
  }

  private get bases(): Bases {
    if (!this.resolvedBases) {
      // Looking up a base's name consults the bases, which count as none meanwhile.
      this.resolvedBases = NO_BASES;
      this.resolvedBases = bindBases(this);
    }
    return this.resolvedBases;
  }

  private declareMembers(): void {
    if (this.hasMembers) return;
    this.hasMembers = true;
    declareTypeMembers(this);
  }

  private parseSignaturesWith(text: string): void {
    if (!this.library) return;
    for (const signature of this.unparsedSignatures) {
      if (!signature.includes(text)) continue;
      this.unparsedSignatures.delete(signature);
      declareMember(this, this.parts[0].scope, parseMemberSignature(signature), {
        declaration: this.library,
        signature,
      });
    }
  }
}
