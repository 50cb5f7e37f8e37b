import { type Implementation, type MemberBody, type TypeDeclaration, declareType } from '../library/declare';
import { box } from './box';
import {
  BLANK_DEFINITION,
  type Enumeration,
  RuntimeType,
  type TypeDefinition,
  type TypeKind,
  type TypeParameter,
} from './runtime-type';
import {
  type Header,
  type MemberShape,
  readEnumMembers,
  readHeader,
  readMember,
  splitOutsideBrackets,
} from './signature';
import type { Accessor, LibraryMember, Slot } from './slot';
import { KEYWORD_TYPE_NAMES } from './keywords';

const KEYWORD_TYPES = new Map(Object.entries({ ...KEYWORD_TYPE_NAMES, void: 'Void' }));

const PRIMITIVE_DEFAULTS = new Map<string, unknown>([
  ['Boolean', false],
  ['Int64', 0n],
  ['UInt64', 0n],
  ...['Char', 'SByte', 'Byte', 'Int16', 'UInt16', 'Int32', 'UInt32', 'Single', 'Double'].map(
    (name) => [name, 0] as const,
  ),
]);

const IMPLICIT_BASES: Partial<Record<TypeKind, string>> = {
  struct: 'ValueType',
  enum: 'Enum',
  delegate: 'MulticastDelegate',
};

interface Registration {
  readonly declaration: TypeDeclaration;
  readonly header: Header;
  readonly enclosing: RuntimeType | null;
}

const registrations = new Map<string, Registration>();
const keys = new Map<TypeDeclaration, string>();
const openTypes = new Map<string, RuntimeType>();
/** The same types by name and then arity, which spares library code the building of a key on every call. */
const typesByName = new Map<string, RuntimeType[]>();

/** Looks its declaration up on first use, so a module can name any library type while it loads. */
export class LibraryDefinition implements TypeDefinition {
  readonly mutatesItself = false;
  private found: Registration | null = null;
  private ownParameters: readonly TypeParameter[] | null = null;
  private shapes: ReadonlyMap<string, MemberShape> | null = null;
  private enumMembers: Enumeration | null = null;

  constructor(private readonly key: string) {}

  private get registration(): Registration {
    this.found ??= registrations.get(this.key) ?? null;
    if (!this.found) throw new Error(`The library declares no type ${this.key}.`);
    return this.found;
  }

  get declaration(): TypeDeclaration {
    return this.registration.declaration;
  }

  get name(): string {
    return this.registration.header.name;
  }

  get namespace(): string {
    return this.declaration.namespace;
  }

  get kind(): TypeKind {
    return this.registration.header.kind;
  }

  get enclosing(): TypeDefinition | null {
    return this.registration.enclosing?.definition ?? null;
  }

  get parameters(): readonly TypeParameter[] {
    return (this.ownParameters ??= [
      ...(this.enclosing?.parameters ?? []),
      ...this.registration.header.parameters,
    ]);
  }

  get enumeration(): Enumeration | null {
    if (this.kind !== 'enum') return null;
    const { body, isFlags, supertypes } = this.registration.header;
    const underlying = libraryType(supertypes[0] ?? 'int');
    return (this.enumMembers ??= { members: readEnumMembers(body), isFlags, underlying });
  }

  /** By signature. */
  get members(): ReadonlyMap<string, MemberShape> {
    return (this.shapes ??= new Map(
      Object.keys(this.declaration.members).map((key) => [key, readMember(key)]),
    ));
  }

  supertypes(type: RuntimeType): readonly RuntimeType[] {
    const written = this.kind === 'enum' ? [] : this.registration.header.supertypes;
    const listed = written.map((text) => resolveTypeText(text, type));
    if (this.key === 'Object`0' || listed[0]?.kind === 'class') return listed;
    return [libraryType(IMPLICIT_BASES[this.kind] ?? 'Object'), ...listed];
  }

  defaultValue(type: RuntimeType): unknown {
    const make = this.declaration.defaultValue as ((typeArguments: unknown) => unknown) | undefined;
    if (make) return make(type.argumentsByName);
    return this.kind === 'enum' ? 0 : (PRIMITIVE_DEFAULTS.get(this.name) ?? null);
  }

  /** The signature and shape of the member that serves best for another. */
  counterpart(wanted: LibraryMember): readonly [string, MemberShape] | undefined {
    return [...this.members]
      .filter(([, shape]) => fitness(shape, wanted) > 0)
      .sort(([, first], [, second]) => fitness(second, wanted) - fitness(first, wanted))[0];
  }

  implementation({ library: wanted }: Slot, type: RuntimeType): Implementation | null {
    if (!wanted) return null;
    const best = this.counterpart(wanted);
    const code = best ? accessorOf(this.declaration.members[best[0]], wanted.accessor) : null;
    return best && code ? adaptToSlot(code, best[1], wanted.shape, type) : null;
  }
}

function accessorOf(body: MemberBody, accessor: Accessor): Implementation | null {
  if (typeof body === 'function') return accessor === 'get' ? body : null;
  return body?.[accessor] ?? null;
}

/** How well a member serves as the implementation of another; 0 if it cannot. */
function fitness(candidate: MemberShape, { shape, owner }: LibraryMember): number {
  if (candidate.isStatic || candidate.name !== shape.name) return 0;
  if (candidate.parameters.length !== shape.parameters.length) return 0;
  if (candidate.qualifier !== null && candidate.qualifier !== owner.definition.name) return 0;
  const isOpen = (text: string): boolean =>
    owner.definition.parameters.some(({ name }) => text.split(/\W+/).includes(name));
  const parametersFit = shape.parameters.every((text, index) =>
    isOpen(text) ? candidate.parameters[index] !== 'object' : candidate.parameters[index] === text,
  );
  if (!parametersFit) return 0;
  if (isOpen(shape.result) && candidate.result === 'object') return 1;
  return candidate.qualifier === null ? 2 : 3;
}

/** Supplies the type arguments by name, and boxes where `T Current` serves as `object Current`. */
function adaptToSlot(
  code: Implementation,
  own: MemberShape,
  slot: MemberShape,
  type: RuntimeType,
): Implementation {
  const run = code as (...args: unknown[]) => unknown;
  const named = type.argumentsByName;
  if (own.typeParameters.length > 0) {
    return (...args: unknown[]) => {
      const given = args.splice(-own.typeParameters.length);
      const ownArguments = Object.fromEntries(own.typeParameters.map((name, index) => [name, given[index]]));
      return run(...args, { ...named, ...ownArguments });
    };
  }
  if (slot.result === 'object' && own.result !== 'object') {
    const result = resolveTypeText(own.result, type);
    return (...args: unknown[]) => box(run(...args, named), result);
  }
  return type.definition.parameters.length > 0 ? (...args: unknown[]) => run(...args, named) : code;
}

function resolveTypeText(written: string, within: RuntimeType): RuntimeType {
  const text = written.replace(/\?$/, '');
  if (text.endsWith('[]')) return arrayType(resolveTypeText(text.slice(0, -2), within));
  const [, name, list = ''] = /^([\w.]*)(?:[<(](.*)[>)])?$/.exec(text) ?? [];
  if (Object.hasOwn(within.argumentsByName, name)) return within.argumentsByName[name];
  const args = splitOutsideBrackets(list, ',').map((part) => splitOutsideBrackets(part, ' ')[0]);
  return libraryType(name || 'ValueTuple', ...args.map((argument) => resolveTypeText(argument, within)));
}

function openType(key: string): RuntimeType {
  let type = openTypes.get(key);
  if (!type) openTypes.set(key, (type = new RuntimeType(new LibraryDefinition(key))));
  return type;
}

/**
 * A library type by simple name or keyword: `libraryType('List', libraryType('int'))`. A nested type is
 * `Lock.Scope`, and takes the arguments of its enclosing type. Pass `unknownType` for an argument not known.
 */
export function libraryType(name: string, ...args: readonly RuntimeType[]): RuntimeType {
  const type = genericType(name, args.length);
  return args.length === 0 ? type : type.of(...args);
}

/** A generic library type without its arguments. `of(...)` on it is the quick way to supply them. */
export function genericType(name: string, arity: number): RuntimeType {
  let byArity = typesByName.get(name);
  if (!byArity) typesByName.set(name, (byArity = []));
  return (byArity[arity] ??= openType(`${KEYWORD_TYPES.get(name) ?? name}\`${arity}`));
}

/** The type, without arguments, that a declaration describes. */
export function declaredType(declaration: TypeDeclaration): RuntimeType {
  return openType(keys.get(declaration) ?? register(declaration));
}

export function registerLibrary(declarations: readonly TypeDeclaration[]): void {
  for (const declaration of declarations) if (!declaration.nestedIn) declaredType(declaration);
  declarations.forEach(declaredType);
}

/** Declares a type that programs meet only through its base or interfaces, and cannot name. */
export function hiddenType(...description: Parameters<typeof declareType>): RuntimeType {
  return declaredType(declareType(...description));
}

function register(declaration: TypeDeclaration): string {
  const header = readHeader(declaration.header);
  const enclosing = declaration.nestedIn ? findEnclosing(declaration.nestedIn) : null;
  const arity = header.parameters.length + (enclosing?.definition.parameters.length ?? 0);
  const simple = `${enclosing ? `${enclosing.definition.name}.` : ''}${header.name}\`${arity}`;
  // The first type to take a simple name keeps it; a later one is known by its full name.
  const key = registrations.has(simple) ? `${declaration.namespace}.${simple}` : simple;
  registrations.set(key, { declaration, header, enclosing });
  keys.set(declaration, key);
  return key;
}

function findEnclosing(nestedIn: string): RuntimeType {
  return openType(nestedIn.includes('`') ? nestedIn : `${nestedIn}\`0`);
}

const VECTOR_INTERFACES = ['IList', 'IReadOnlyList', 'IEnumerable'];
const arrayRanks: RuntimeType[] = [];

export function arrayType(element: RuntimeType, rank = 1): RuntimeType {
  arrayRanks[rank] ??= new RuntimeType({
    ...BLANK_DEFINITION,
    name: `[${','.repeat(rank - 1)}]`,
    kind: 'array',
    parameters: [{ name: 'T', variance: 'out' }],
    supertypes: (type) => [
      libraryType('Array'),
      ...(rank === 1 ? VECTOR_INTERFACES : []).map((name) => libraryType(name, type.argument(0))),
    ],
    implementation: (slot, type) => openType('SZArrayHelper`1').definition.implementation(slot, type, null),
  });
  return arrayRanks[rank].of(element);
}
