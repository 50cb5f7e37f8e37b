import { DotnetObject, dispatch } from '../../dotnet/objects';
import { interfaceMap, methodsOf } from '../symbols/hierarchy';
import type { MethodSymbol, TypeSymbol } from '../symbols/symbols';
import type { NamedType } from '../symbols/types';
import { emitBlankInstance, emitNew } from './calls';
import type { Code } from './linker';
import { type ModuleScope, Scope } from './scope';
import { slotOf } from './slots';
import { fieldsOf } from './storage';
import { emitDefault } from './types';
import { addFinalizer } from '../../dotnet/system/finalizers';
import { FINALIZER } from '../binding/declarations/lowered-members';
import { emitShape } from './shapes';

const FIELD_BYTES = 8;

/** Registers what the runtime needs of one of the program's types: how to make one, and its virtual methods. */
export function emitTypeCode(module: ModuleScope, type: TypeSymbol): Code {
  const scope = new Scope(module);
  const hasInstances = !type.isStatic && (type.typeKind === 'class' || type.typeKind === 'struct');
  const blank = scope.name('blank', type);
  const entries = emitSlotEntries(scope, type).join(', ');
  const code = `{ entries: [${entries}], blank: ${blank}, instantiate: ${emitInstantiation(scope.nested(), type)}, shape: ${module.serializes ? emitShape(scope.nested(), type) : 'null'} }`;
  return `const ${blank} = ${hasInstances ? emitBlank(scope, type) : 'null'};
    ${scope.link(module.types.code)}.set(${scope.link(type)}, ${code});`;
}

function emitBlank(scope: Scope, type: TypeSymbol): Code {
  const { baseType, typeKind } = type;
  const base = typeKind === 'class' && baseType?.definition.keyword === null ? baseType : null;
  const inherited = base ? emitBlankInstance(scope, base) : scope.create(DotnetObject, 'owner');
  const fields = fieldsOf(type, false).map(
    (field) => `self.${scope.name('f', field)} = ${emitDefault(scope, field.type)};`,
  );
  const [finalizer] = scope.module.collectsGarbage ? type.membersNamed(FINALIZER) : [];
  const finalizable = finalizer
    ? `${scope.call(addFinalizer, 'self', `() => ${scope.name('m', finalizer)}(self)`)};`
    : '';
  const bytes = typeKind === 'class' ? fields.length * FIELD_BYTES : 0;
  return `(owner) => { ${bytes > 0 ? `m.allocate(${bytes});` : ''} const self = ${inherited}; self.type = owner; ${fields.join(' ')} ${finalizable} return self; }`;
}

/** What `new T()` does. */
function emitInstantiation(scope: Scope, type: TypeSymbol): Code {
  const symbol = type
    .membersNamed('.ctor')
    .find((member) => member.kind === 'method' && member.parameters.length === 0);
  if (
    symbol?.kind !== 'method' ||
    type.isAbstract ||
    type.isStatic ||
    !scope.module.program.functions.has(symbol)
  )
    return 'null';
  const method = { symbol, owner: type.selfType, typeArguments: [] };
  const instance = emitNew(scope, {
    kind: 'new',
    method,
    args: [],
    type: type.selfType,
    span: { start: 0, end: 0 },
  });
  return `function* (owner) { ${scope.declareScratch()} return ${instance}; }`;
}

function emitSlotEntries(scope: Scope, type: TypeSymbol): Code[] {
  const hasCode = (method: MethodSymbol): boolean =>
    method.intrinsic !== null || scope.module.program.functions.has(method);
  const entry = (method: MethodSymbol, through: NamedType | null, code: Code): Code =>
    `{ slot: ${scope.link(slotOf(method))}, through: ${scope.link(through)}, code: ${code} }`;
  const own = type.members
    .flatMap(methodsOf)
    .filter((method) => method.isVirtual && !method.isStatic && hasCode(method))
    .map((method) => entry(method, null, scope.name('m', method)));
  const mapped = interfaceMap(type).flatMap(({ interfaceMethod, implementation }) => {
    const method = implementation?.symbol;
    if (!method || method === interfaceMethod.symbol) return [];
    if (method.isStatic)
      return [entry(interfaceMethod.symbol, interfaceMethod.owner, scope.name('m', method))];
    const isOverridable = method.isVirtual && !method.explicitInterface && type.typeKind !== 'struct';
    const code =
      hasCode(method) && !isOverridable
        ? scope.name('m', method)
        : `(...args) => ${scope.call(dispatch, scope.link(slotOf(method)), 'null', '...args')}`;
    return [entry(interfaceMethod.symbol, interfaceMethod.owner, code)];
  });
  return [...own, ...mapped];
}
