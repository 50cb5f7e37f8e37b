/**
 * What runs when a library member is used. It is called with, in order:
 * 1. the instance, unless the member is static (a constructor gets the fresh object that `create` made);
 * 2. one argument for each parameter, with defaults filled in, `params` packed and a setter's value last;
 * 3. if the member or its type is generic, the type arguments by name: `{ T, TResult }`.
 *
 * A plain function runs in one piece. A generator function is a frame on the calling thread, so it can
 * call the learner's code, block, or let another thread in.
 */
export type Implementation = (...args: never[]) => unknown;

export interface Accessors {
  readonly get?: Implementation;
  readonly set?: Implementation;
  readonly add?: Implementation;
  readonly remove?: Implementation;
}

/**
 * A lone function implements a method, an operator, a constructor or a read-only property or field.
 * Null stands for no body: an abstract or interface member, or a constant with its value in the signature.
 */
export type MemberBody = Implementation | Accessors | null;

export interface TypeDeclaration {
  readonly namespace: string;
  /**
   * A C# declaration up to its opening brace, such as `class Task<TResult> : Task`. An enum or a delegate
   * is given whole: `enum TaskStatus { Created, Running }`, `delegate void Action<in T>(T obj);`.
   */
  readonly header: string;
  /** The enclosing type of a nested one, with its arity if it is generic: `Lock`, ``List`1``. */
  readonly nestedIn?: string;
  /**
   * Keyed by C# signature, public unless it says `protected`: `bool Wait(int millisecondsTimeout)`,
   * `static Task CompletedTask { get; }`, `T this[int index] { get; set; }`, `const int Infinite = -1`.
   */
  readonly members: Readonly<Record<string, MemberBody>>;
  /**
   * Makes a blank instance for a constructor to fill, which lets the learner's classes derive from the type.
   * Without it, a constructor takes no instance and returns the new value.
   */
  readonly create?: () => object;
  /** `default(T)` of a struct. */
  readonly defaultValue?: Implementation;
  /** Set on a struct that changes in place, and so has to be copied whenever it is read from a variable. */
  readonly copy?: Implementation;
  /**
   * `shared`: instances are mutable and unsynchronised, so another thread may step before any member runs.
   * `synchronising`: the same, for a thread-safe type; this includes its static members.
   */
  readonly access?: 'shared' | 'synchronising';
}

type TypeTraits = Omit<TypeDeclaration, 'namespace' | 'header' | 'members'>;

/** The one place a library type is described: the binder, the editor and the reference page all read it. */
export function declareType(
  namespace: string,
  header: string,
  members: TypeDeclaration['members'] = {},
  traits: TypeTraits = {},
): TypeDeclaration {
  return { namespace, header, members, ...traits };
}
