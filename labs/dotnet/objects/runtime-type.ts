import type { Implementation } from '../library/declare';
import type { Slot } from './slot';
import { type Ref } from './dotnet-object';

export type TypeKind = 'class' | 'struct' | 'interface' | 'enum' | 'delegate' | 'array' | 'unknown';

export interface TypeParameter {
  readonly name: string;
  readonly variance: 'in' | 'out' | null;
}

/** A type before its arguments are given: `List<>`. The library and the compiler each supply their own. */
export interface TypeDefinition {
  /** As reflection spells it, without the arity: `List`, `Int32`, `Enumerator`. */
  readonly name: string;
  readonly namespace: string;
  readonly enclosing: TypeDefinition | null;
  readonly kind: TypeKind;
  /** Those of enclosing types come first. */
  readonly parameters: readonly TypeParameter[];
  readonly enumeration: Enumeration | null;
  /** A struct whose methods can assign its fields. They take a Ref to it, so a boxed one lives in a Box. */
  readonly mutatesItself: boolean;
  /** The base class, if any, and the interfaces that the declaration lists. */
  supertypes(type: RuntimeType): readonly RuntimeType[];
  defaultValue(type: RuntimeType): unknown;
  /** `new T()`, for a type of the program's that has such a constructor. May return a routine. */
  instantiate?(type: RuntimeType): unknown;
  /** Known for the program's own types, if it uses a serializer. */
  shape?(type: RuntimeType): TypeShape | undefined;
  /** This declaration's own code for a slot. `through` tells apart two instances of one generic interface. */
  implementation(slot: Slot, type: RuntimeType, through: RuntimeType | null): Implementation | null;
}

interface Named {
  readonly name: string;
  readonly type: RuntimeType;
}

export const IGNORE_CONDITIONS = ['Never', 'Always', 'WhenWritingDefault', 'WhenWritingNull'] as const;
export type IgnoreCondition = (typeof IGNORE_CONDITIONS)[number];

/** What a serializer sees of a type. Each function may return a routine. */
export interface TypeShape {
  /** The public instance properties that can be read, its own before those that it inherits. */
  readonly properties: readonly (Named & {
    /** From [JsonPropertyName]. */
    readonly jsonName: string | null;
    /** From [JsonIgnore]. */
    readonly ignored: IgnoreCondition | null;
    get(instance: unknown): unknown;
    readonly set: ((variable: Ref, value: unknown) => unknown) | null;
  })[];
  /** The public constructor with no parameters, or else the only one. It leaves the instance in the variable. */
  readonly creation: {
    readonly parameters: readonly Named[];
    run(variable: Ref, args: unknown[]): unknown;
  } | null;
}

export interface Enumeration {
  readonly members: readonly { readonly name: string; readonly value: number }[];
  readonly isFlags: boolean;
  readonly underlying: RuntimeType;
}

export type TypeArguments = Readonly<Record<string, RuntimeType>>;

/** Types are interned, so `===` compares them. */
export class RuntimeType {
  /** The dispatch cache: the code that each slot resolved to. */
  readonly resolvedSlots = new Map<Slot, Implementation | null>();
  /** The same type without its arguments. */
  readonly open: RuntimeType;
  /** Weak, so that `List<>` does not keep alive every program that made a list of its own type. */
  private readonly derived = new WeakMap<object, RuntimeType>();
  private ancestors: readonly RuntimeType[] | null = null;
  private named: TypeArguments | null = null;

  constructor(
    readonly definition: TypeDefinition,
    readonly args: readonly RuntimeType[] = [],
    open?: RuntimeType,
  ) {
    this.open = open ?? this;
  }

  /** This definition with the given type arguments. Call it on the type without any. */
  of(...args: readonly RuntimeType[]): RuntimeType {
    if (args.length === 1) return this.withArgument(args[0]);
    return args.reduce((partial: RuntimeType, argument) => partial.withArgument(argument), this);
  }

  private withArgument(argument: RuntimeType): RuntimeType {
    let type = this.derived.get(argument);
    if (!type)
      this.derived.set(
        argument,
        (type = new RuntimeType(this.definition, [...this.args, argument], this.open)),
      );
    return type;
  }

  get kind(): TypeKind {
    return this.definition.kind;
  }

  get isValueType(): boolean {
    return this.kind === 'struct' || this.kind === 'enum';
  }

  /** A type argument, or `unknownType` on a library object that was never told it. */
  argument(index: number): RuntimeType {
    return this.args[index] ?? unknownType;
  }

  /** The type arguments as library implementations take them: `{ TKey, TValue }`. */
  get argumentsByName(): TypeArguments {
    return (this.named ??= Object.fromEntries(
      this.definition.parameters.map(({ name }, index) => [name, this.argument(index)]),
    ));
  }

  get base(): RuntimeType | null {
    return this.lineage.find((type) => type !== this && type.kind !== 'interface') ?? null;
  }

  /** This type, then its base classes from the nearest, then every interface. */
  get lineage(): readonly RuntimeType[] {
    if (this.ancestors) return this.ancestors;
    const all = [...new Set([this, ...this.definition.supertypes(this).flatMap((type) => type.lineage)])];
    const isInterface = (type: RuntimeType): boolean => type !== this && type.kind === 'interface';
    return (this.ancestors = [...all.filter((type) => !isInterface(type)), ...all.filter(isInterface)]);
  }

  /** The ancestor made from the same definition as `generic`: `IEnumerable<int>` for a `List<int>`. */
  viewAs(generic: RuntimeType): RuntimeType | null {
    if (this.definition === generic.definition) return this;
    return this.lineage.find((type) => type.definition === generic.definition) ?? null;
  }

  /** Whether a value of this type is also a `target`, variance included. */
  isSubtypeOf(target: RuntimeType): boolean {
    if (this === target || target.kind === 'unknown') return true;
    return this.lineage.some((type) => type.definition === target.definition && type.argumentsFit(target));
  }

  private argumentsFit(target: RuntimeType): boolean {
    return this.definition.parameters.every(({ variance }, index) => {
      const [own, wanted] = [this.argument(index), target.argument(index)];
      if (own === wanted || own.kind === 'unknown' || wanted.kind === 'unknown') return true;
      if (own.isValueType || wanted.isValueType) return false;
      return variance === 'out' ? own.isSubtypeOf(wanted) : variance === 'in' && wanted.isSubtypeOf(own);
    });
  }

  /** `Type.Name`: ``List`1``, `Int32[]`. */
  get name(): string {
    return this.kind === 'array'
      ? this.argument(0).name + this.definition.name
      : reflectedName(this.definition);
  }

  /** `Type.ToString()`: ``System.Collections.Generic.List`1[System.Int32]``. */
  get fullName(): string {
    if (this.kind === 'array') return this.argument(0).fullName + this.definition.name;
    const args = this.definition.parameters.map(({ name }, index) => this.args[index]?.fullName ?? name);
    return qualifiedName(this.definition) + (args.length > 0 ? `[${args.join(',')}]` : '');
  }
}

function reflectedName({ name, parameters, enclosing }: TypeDefinition): string {
  const arity = parameters.length - (enclosing?.parameters.length ?? 0);
  return arity > 0 ? `${name}\`${arity}` : name;
}

function qualifiedName(definition: TypeDefinition): string {
  if (definition.enclosing) return `${qualifiedName(definition.enclosing)}+${reflectedName(definition)}`;
  return (definition.namespace ? `${definition.namespace}.` : '') + reflectedName(definition);
}

/** A definition with nothing in it, for others to spread and override. */
export const BLANK_DEFINITION: TypeDefinition = {
  name: 'Object',
  namespace: 'System',
  enclosing: null,
  kind: 'unknown',
  parameters: [],
  enumeration: null,
  mutatesItself: false,
  supertypes: () => [],
  defaultValue: () => null,
  implementation: () => null,
};

/** Stands for a type argument that a library object does not know. It passes every type test. */
export const unknownType = new RuntimeType(BLANK_DEFINITION);
