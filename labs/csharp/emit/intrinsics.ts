import { fieldsEqual, hashOfFields, isInstance, unbox } from '../../dotnet/objects';
import type { BoundExpression } from '../binding/bound-expressions';
import { withHandler, withoutHandler } from '../runtime/events';
import type { EventSymbol, Intrinsic, MemberRef, MethodSymbol } from '../symbols/symbols';
import { type NamedType, sameType, seenFrom, isLibraryType } from '../symbols/types';
import { emitCall, completeCall } from './calls';
import { emitExpression } from './expressions';
import { declareOwner, emitParameters } from './functions';
import { type Code, literal, sequence } from './linker';
import { emitReference } from './places';
import type { Scope } from './scope';
import { emitType } from './types';
import { keywordType } from '../binding/declarations/library';
import { anonymousText, appendMembers, finishRecordText, startRecordText } from '../runtime/record-text';

const NOWHERE = { start: 0, end: 0 };

/** A member that the compiler supplies: an accessor of a field-like event, or a record's value semantics. */
export function emitIntrinsic(scope: Scope, symbol: MethodSymbol, intrinsic: Intrinsic): Code {
  const result = emitResult(scope, symbol, intrinsic);
  const parameters = emitParameters(scope, symbol).join(', ');
  return `function* (${parameters}) { ${declareOwner(scope, symbol)} ${scope.declareScratch()} return ${result}; }`;
}

function emitResult(scope: Scope, symbol: MethodSymbol, intrinsic: Intrinsic): Code {
  const { selfType } = symbol.owner;
  const self: BoundExpression = { kind: 'this', type: selfType, span: NOWHERE };
  const [first, second] = symbol.parameters.map((parameter) => scope.name('v', parameter));
  const operands = symbol.parameters.map((variable): BoundExpression => ({
    kind: 'variable',
    variable,
    type: selfType,
    span: NOWHERE,
  }));
  switch (intrinsic) {
    case 'addHandler':
    case 'removeHandler':
      return emitSubscription(scope, symbol.associated as EventSymbol, intrinsic, first);
    case 'equalsSameType':
      return `(yield ${scope.call(fieldsEqual, emitExpression(scope, self), first)})`;
    case 'equalsObject': {
      const isSameType = scope.call(isInstance, first, emitType(scope, selfType));
      return `${isSameType} && (${first} = ${scope.call(unbox, first)}, ${emitEquals(scope, self, operands[0])})`;
    }
    case 'equalityOperator':
    case 'inequalityOperator': {
      const isSame = symbol.owner.typeKind === 'struct' ? 'false' : `${first} === ${second}`;
      const isEqual = `(${isSame} || (${first} !== null && ${emitEquals(scope, operands[0], operands[1])}))`;
      return intrinsic === 'equalityOperator' ? isEqual : `!${isEqual}`;
    }
    case 'getHashCode':
      return `(yield ${scope.call(hashOfFields, emitExpression(scope, self))})`;
    case 'printMembers': {
      const inherited = emitPrintMembers(scope, symbol.owner.baseType, first, true) ?? 'false';
      return scope.call(appendMembers, first, inherited, emitMembersText(scope, self));
    }
    case 'toString': {
      if (symbol.owner.isAnonymous) return scope.call(anonymousText, emitMembersText(scope, self));
      const builder = scope.scratch();
      const printed = emitPrintMembers(scope, selfType, builder, false) ?? 'false';
      return scope.call(
        finishRecordText,
        `${builder} = ${scope.call(startRecordText, literal(symbol.owner.name))}`,
        printed,
      );
    }
  }
}

/** Goes through `Equals(R)` where there is one, since the program may have written it. */
function emitEquals(scope: Scope, receiver: BoundExpression, other: BoundExpression): Code {
  const owner = receiver.type as NamedType;
  const symbol = owner.definition
    .membersNamed('Equals')
    .find(
      (member): member is MethodSymbol =>
        member.kind === 'method' &&
        member.parameters.length === 1 &&
        sameType(member.parameters[0].type, owner),
    );
  if (!symbol)
    return `(yield ${scope.call(fieldsEqual, emitExpression(scope, receiver), emitExpression(scope, other))})`;
  const method = { symbol, owner, typeArguments: [] };
  return emitCall(scope, {
    kind: 'call',
    receiver,
    method,
    args: [other],
    isBase: false,
    type: symbol.returnType,
    span: NOWHERE,
  });
}

/** Null if the type is not a record. Both methods take `self` in the same form, so it is passed on as it is. */
function emitPrintMembers(
  scope: Scope,
  owner: NamedType | null,
  builder: Code,
  isBase: boolean,
): Code | null {
  if (!owner?.definition.isRecord) return null;
  const symbol = owner.definition
    .membersNamed('PrintMembers')
    .find(
      (member): member is MethodSymbol =>
        member.kind === 'method' &&
        member.parameters.length === 1 &&
        isLibraryType(member.parameters[0].type, 'System.Text.StringBuilder'),
    );
  return symbol
    ? completeCall(scope, { method: { symbol, owner, typeArguments: [] }, isBase }, ['self', builder])
    : null;
}

/** `X = 1, Y = 2`: the public fields and readable properties that the type itself declares. */
function emitMembersText(scope: Scope, self: BoundExpression): Code {
  const owner = self.type as NamedType;
  const printed = owner.definition.members.flatMap((symbol) => {
    const value = printedValue({ symbol, owner }, self);
    return value ? [{ name: symbol.name, value }] : [];
  });
  if (printed.length === 0) return literal('');
  const parts = printed.flatMap(({ name, value }, index) => [
    `${index > 0 ? ', ' : ''}${name} = `,
    { value, alignment: 0, format: null },
  ]);
  return emitExpression(scope, { kind: 'text', parts, type: keywordType('string'), span: NOWHERE });
}

function printedValue({ symbol, owner }: MemberRef, receiver: BoundExpression): BoundExpression | null {
  if (symbol.isStatic || symbol.isHidden || symbol.accessibility !== 'public' || symbol.kind === 'method')
    return null;
  const common = { receiver, type: seenFrom(owner, symbol.type), span: NOWHERE };
  if (symbol.kind === 'field')
    return symbol.isConst ? null : { kind: 'field', field: { symbol, owner }, ...common };
  if (
    symbol.kind !== 'property' ||
    !symbol.getter ||
    symbol.getter.isOverride ||
    symbol.parameters.length > 0
  )
    return null;
  return { kind: 'property', property: { symbol, owner }, args: [], isBase: false, ...common };
}

/** There is no switch point between the read and the write: the real accessors retry until they win. */
function emitSubscription(scope: Scope, event: EventSymbol, intrinsic: Intrinsic, handler: Code): Code {
  const {
    backingField: symbol,
    owner: { selfType: owner },
    isStatic,
    name,
    type,
  } = event;
  if (!symbol) throw new Error(`The event ${name} has no field.`);
  const receiver: BoundExpression | null = isStatic ? null : { kind: 'this', type: owner, span: NOWHERE };
  const field = scope.scratch();
  const update = intrinsic === 'addHandler' ? withHandler : withoutHandler;
  return sequence(
    `(${field} = ${emitReference(scope, { kind: 'field', receiver, field: { symbol, owner }, type, span: NOWHERE })})`,
    scope.switchPoint('synchronise', `change the handlers of \`${name}\``),
    `${field}.set(${scope.call(update, isStatic ? emitType(scope, owner) : 'self', literal(name), `${field}.get()`, handler)})`,
  );
}
