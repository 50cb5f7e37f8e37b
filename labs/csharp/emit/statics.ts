import { GenericStatics, Statics } from '../runtime/statics';
import type { MemberRef, FieldSymbol, TypeSymbol } from '../symbols/symbols';
import type { NamedType } from '../symbols/types';
import { type Code, sequence } from './linker';
import { type ModuleScope, Scope } from './scope';
import { fieldsOf } from './storage';
import { emitDefault, emitType } from './types';
import { setRooted } from '../../dotnet/system/reachability';

function emitStatics(scope: Scope, type: NamedType): Code {
  const statics = scope.name('s', type.definition);
  return type.args.length > 0 ? `${statics}.of(${emitType(scope, type)})` : statics;
}

/** Runs the type's static constructor if it has one that has not run. */
export function emitInitialization(scope: Scope, type: NamedType): Code | null {
  const initializer = scope.module.staticConstructorOf(type.definition);
  if (!initializer || (scope.bound?.symbol === initializer && type.args.length === 0)) return null;
  const statics = emitStatics(scope, type);
  return `(${statics}.isReady || (yield ${statics}.initialize()))`;
}

/** The JavaScript object that holds a static field. */
export function emitStaticHolder(scope: Scope, { symbol, owner }: MemberRef<FieldSymbol>): Code {
  const fields = symbol.attributes.has('ThreadStatic') ? 'threadFields' : 'fields';
  return sequence(emitInitialization(scope, owner), `${emitStatics(scope, owner)}.${fields}`);
}

/** The declaration of a type's statics, and the statement that makes them new for a run. */
export function emitStaticStorage(module: ModuleScope, type: TypeSymbol): { declaration: Code; reset: Code } {
  const scope = new Scope(module);
  const [statics, layout] = [scope.name('s', type), scope.fresh('layout')];
  const fields = fieldsOf(type, true).map(
    (field) => `${scope.name('f', field)}: ${emitDefault(scope, field.type)}`,
  );
  const constructor = module.staticConstructorOf(type);
  const initializer = constructor ? scope.name('m', constructor) : 'null';
  const fresh =
    type.typeParameters.length > 0
      ? scope.create(GenericStatics, layout)
      : scope.create(Statics, layout, emitType(scope, type.selfType));
  return {
    declaration: `let ${statics}; const ${layout} = { blankFields: (owner) => ({ ${fields.join(', ')} }), initializer: ${initializer} };`,
    reset: `${statics} = ${fresh}; ${module.collectsGarbage ? scope.call(setRooted, statics) : ''};`,
  };
}
