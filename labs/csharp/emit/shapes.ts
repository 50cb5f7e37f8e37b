import { Cell, IGNORE_CONDITIONS } from '../../dotnet/objects';
import { baseChain } from '../symbols/hierarchy';
import { type MethodSymbol, type TypeSymbol, type PropertySymbol } from '../symbols/symbols';
import { type NamedType, seenFrom, type Type } from '../symbols/types';
import { emitBlankInstance, startCall } from './calls';
import { type Code, literal } from './linker';
import type { Scope } from './scope';
import { takesReceiverByRef } from './storage';
import { emitType } from './types';
import { mentions, textArguments } from '../binding/declarations/attributes';

function emitNamed(scope: Scope, name: string, type: Type): Code {
  return `name: ${literal(name)}, type: ${emitType(scope, type)}`;
}

function emitAnnotations({ attributes }: PropertySymbol): Code {
  const [jsonName = null] = textArguments(attributes, 'JsonPropertyName');
  const condition = IGNORE_CONDITIONS.find((each) => mentions(attributes, 'JsonIgnore', each)) ?? 'Always';
  return `jsonName: ${literal(jsonName)}, ignored: ${literal(attributes.has('JsonIgnore') ? condition : null)}`;
}

/** Calls a method on the instance in `variable`. */
function emitCallOn(scope: Scope, symbol: MethodSymbol, owner: NamedType, ...args: Code[]): Code {
  const receiver = takesReceiverByRef(symbol) ? 'variable' : 'variable.get()';
  return startCall(scope, { method: { symbol, owner, typeArguments: [] }, isBase: false }, [
    receiver,
    ...args,
  ]);
}

function emitProperties(scope: Scope, type: TypeSymbol): Code[] {
  const emitted = new Map<string, Code>();
  for (const owner of baseChain(type.selfType).filter(({ definition }) => !definition.library)) {
    for (const member of owner.definition.members) {
      if (member.kind !== 'property' || member.isStatic || member.isHidden || member.parameters.length > 0)
        continue;
      const { name, getter, setter } = member;
      if (getter?.accessibility !== 'public' || emitted.has(name)) continue;
      const get = `(self) => { const variable = ${scope.create(Cell, 'self')}; return ${emitCallOn(scope, getter, owner)}; }`;
      const set =
        setter?.accessibility === 'public'
          ? `(variable, value) => ${emitCallOn(scope, setter, owner, 'value')}`
          : 'null';
      emitted.set(
        name,
        `{ ${emitNamed(scope, name, seenFrom(owner, member.type))}, ${emitAnnotations(member)}, get: ${get}, set: ${set} }`,
      );
    }
  }
  return [...emitted.values()];
}

function emitCreation(scope: Scope, type: TypeSymbol): Code {
  if (type.isAbstract) return 'null';
  const blank = `variable.set(${emitBlankInstance(scope, type.selfType)})`;
  const usable = type
    .membersNamed('.ctor')
    .filter((member) => member.kind === 'method')
    .filter((method) => method.accessibility === 'public' && scope.module.program.functions.has(method));
  const chosen =
    usable.find(({ parameters }) => parameters.length === 0) ??
    (usable.length === 1 && type.typeKind === 'class' ? usable[0] : null);
  if (!chosen) return type.typeKind === 'struct' ? `{ parameters: [], run: (variable) => ${blank} }` : 'null';
  const parameters = chosen.parameters.map(({ name, type: held }) => `{ ${emitNamed(scope, name, held)} }`);
  return `{ parameters: [${parameters.join(', ')}], run: (variable, args) => (${blank}, ${emitCallOn(scope, chosen, type.selfType, '...args')}) }`;
}

/** A function that gives the TypeShape of one of the program's types. */
export function emitShape(scope: Scope, type: TypeSymbol): Code {
  if (type.isStatic || type.typeKind === 'enum' || type.typeKind === 'delegate') return 'null';
  return `(owner) => ({ properties: [${emitProperties(scope, type).join(', ')}], creation: ${emitCreation(scope, type)} })`;
}
