import type { Routine } from '../kernel/routine';
import { type Callable, settle } from './calls';
import { defaultValue } from './casts';
import type { DotnetObject } from './dotnet-object';
import { exception } from './exception';
import { LibraryDefinition } from './library-types';
import type { RuntimeType } from './runtime-type';

/** Runs a library type's constructor, chosen by its number of parameters. With none, this is `new T()`. */
export function* construct(type: RuntimeType, ...args: unknown[]): Routine<unknown> {
  const { definition } = type;
  if (definition.instantiate) return yield* settle(definition.instantiate(type));
  const members = definition instanceof LibraryDefinition ? [...definition.members] : [];
  const found = members.find(
    ([, { name, parameters }]) => name === definition.name && parameters.length === args.length,
  );
  if (!found) {
    if (type.isValueType) return defaultValue(type);
    throw exception(
      'MissingMethodException',
      `No parameterless constructor defined for type '${type.fullName}'.`,
    );
  }
  const { create, members: bodies } = (definition as LibraryDefinition).declaration;
  const body = bodies[found[0]] as Callable;
  const allArguments = definition.parameters.length > 0 ? [...args, type.argumentsByName] : args;
  if (!create) return yield* settle(body(...allArguments));
  const instance = Object.assign(create() as DotnetObject, { type });
  yield* settle(body(instance, ...allArguments));
  return instance;
}
