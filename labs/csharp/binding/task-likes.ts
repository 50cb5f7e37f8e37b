/** What an async method can return: Task, ValueTask, or a type of the program's with [AsyncMethodBuilder]. */
import { displayType } from '../symbols/display';
import type { MethodRef } from '../symbols/symbols';
import { argumentOf, isLibraryType, named, type NamedType, type Type, VOID } from '../symbols/types';
import type { Span } from '../syntax/tree';
import { DeclaredType } from './declarations/declared-type';
import { libraryType } from './declarations/library';
import { bindType } from './declarations/type-names';
import { isMethodRef, lookupMembers } from './lookup';
import { report, type Scope } from './scope';

const TASKS = ['System.Threading.Tasks.Task', 'System.Threading.Tasks.ValueTask'];
const BUILDER_MEMBERS = [
  'Create',
  'Start',
  'Task',
  'SetResult',
  'SetException',
  'AwaitOnCompleted',
  'AwaitUnsafeOnCompleted',
] as const;

/** `Task` stands for that property's getter. */
export type BuilderMethods = Readonly<Record<(typeof BUILDER_MEMBERS)[number], MethodRef>>;

function isOwnTaskLike(type: Type): type is NamedType {
  return (
    type.kind === 'named' && type.args.length <= 1 && type.definition.attributes.has('AsyncMethodBuilder')
  );
}

/** The result type of a task-like type, which is void unless it is generic; null for any other type. */
export function taskResultOf(type: Type): Type | null {
  for (const name of TASKS) {
    const result = isLibraryType(type, name) ? VOID : argumentOf(type, `${name}\`1`);
    if (result) return result;
  }
  return isOwnTaskLike(type) ? (type.args.at(0) ?? VOID) : null;
}

function builderTypeOf({ definition, args }: NamedType): Type | null {
  const [argument] = definition.attributes.get('AsyncMethodBuilder') ?? [];
  if (argument?.kind !== 'typeof' || !(definition instanceof DeclaredType)) return null;
  const open = bindType({ ...definition.parts[0].scope, isNaming: true }, argument.type);
  return open.kind === 'named' && open.args.length === args.length ? named(open.definition, args) : null;
}

/** The builder's generic methods are always given the interfaces of an awaiter and of a state machine. */
function findMethod(scope: Scope, builder: Type, name: string): MethodRef | null {
  const [member] = lookupMembers(scope, builder, name).members;
  if (member?.symbol.kind === 'property')
    return member.symbol.getter && { symbol: member.symbol.getter, owner: member.owner, typeArguments: [] };
  if (!member || !isMethodRef(member)) return null;
  const interfaces = ['ICriticalNotifyCompletion', 'IAsyncStateMachine'].map((each) =>
    libraryType(`System.Runtime.CompilerServices.${each}`),
  );
  return { ...member, typeArguments: interfaces.slice(2 - member.symbol.typeParameters.length) };
}

/** Null unless an async method that returns this type is driven by a builder that the program names. */
export function bindBuilder(scope: Scope, returnType: Type, span: Span): BuilderMethods | null {
  if (!isOwnTaskLike(returnType)) return null;
  const builder = builderTypeOf(returnType);
  const methods = BUILDER_MEMBERS.map((name) => [name, builder && findMethod(scope, builder, name)] as const);
  const [missing] = methods.find(([, method]) => !method) ?? [];
  if (!missing) return Object.fromEntries(methods) as BuilderMethods;
  report(
    scope,
    span,
    'CS0656',
    `Missing compiler required member '${displayType(builder ?? returnType)}.${missing}'`,
  );
  return null;
}
