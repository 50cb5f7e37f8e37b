import { invokeAsynchronously } from '../../../dotnet/objects/declarations/delegate-types';
import { baseChain, sameParameters } from '../../symbols/hierarchy';
import type { Intrinsic, MemberSymbol, MethodSymbol, ParameterSymbol } from '../../symbols/symbols';
import { type Type, VOID } from '../../symbols/types';
import type * as Syntax from '../../syntax/tree';
import type { BoundStatement } from '../bound-statements';
import { convert } from '../conversions/convert';
import { memberOf } from '../expressions/member-access';
import { assign, evaluate, read, thisOf } from '../nodes';
import { type Scope } from '../scope';
import type { DeclaredType } from './declared-type';
import { declareAutoAccessor, declareBackingField, declareEnumMembers } from './fields';
import { keywordType, libraryType } from './library';
import { declareMember } from './members';
import { declareParameters, locate, makeMethod, makeParameter, memberTraits } from './signatures';
import { bindType } from './type-names';
import { declareAttributes } from './attributes';
import { makeProperty } from './properties';
import { declareCopying, isCopyConstructor } from './record-copies';

/** Declares what a type's source says, and what the language adds to that. */
export function declareTypeMembers(type: DeclaredType): void {
  for (const { syntax, scope } of type.parts) {
    if (syntax.kind === 'enum') declareEnumMembers(type, scope, syntax);
    else if (syntax.kind === 'delegate') declareInvoke(type, scope, syntax);
    else {
      if (syntax.parameters) declarePrimaryConstructor(type, scope, syntax, syntax.parameters);
      for (const member of syntax.members) declareMember(type, scope, member, null);
    }
  }
  if (type.library) return;
  if (type.isRecord || type.isAnonymous) declareValueSemantics(type);
  if (type.isRecord) completeRecord(type);
  declareImplicitConstructors(type);
}

function declareInvoke(type: DeclaredType, scope: Scope, syntax: Syntax.DelegateDeclaration): void {
  const parameters = declareParameters(scope, syntax.parameters);
  const returnType = bindType(scope, syntax.returnType);
  type.add(
    makeMethod(memberTraits(type, 'Invoke'), { methodKind: 'delegateInvoke', parameters, returnType }),
  );
  const asyncResult = libraryType('System.IAsyncResult');
  const callback = makeParameter('callback', libraryType('System.AsyncCallback'));
  const begin = [...parameters, callback, makeParameter('object', keywordType('object'))];
  const end = [
    ...parameters.filter(({ refKind }) => refKind !== 'value'),
    makeParameter('result', asyncResult),
  ];
  const addUnsupported = (name: string, shape: Partial<MethodSymbol>): void =>
    void type.add(makeMethod(memberTraits(type, name), { ...shape, implementation: invokeAsynchronously }));
  addUnsupported('BeginInvoke', { parameters: begin, returnType: asyncResult });
  addUnsupported('EndInvoke', { parameters: end, returnType });
}

function declarePrimaryConstructor(
  type: DeclaredType,
  scope: Scope,
  syntax: Syntax.ClassDeclaration,
  parameterList: readonly Syntax.Parameter[],
): void {
  const parameters = declareParameters(scope, parameterList);
  const symbol = type.add(
    makeMethod(memberTraits(type, '.ctor', { location: locate(scope, syntax.name) }), {
      methodKind: 'constructor',
      parameters,
    }),
  );
  type.primaryConstructor = symbol;
  const { start, end } = syntax.baseTypes[0] ?? syntax.name;
  const initializer = syntax.baseArguments && {
    start,
    end,
    target: 'base' as const,
    arguments: syntax.baseArguments,
  };
  type.definitions.push({ symbol, scope, span: syntax.name, body: () => [], initializer });
  if (!type.isRecord && !type.isAnonymous) return;
  for (const [index, parameter] of parameters.entries()) {
    if (!hasMemberFor(type, parameter.name))
      declarePositionalProperty(type, scope, parameter, parameterList[index]);
  }
}

function inheritedMembers(type: DeclaredType, name: string): MemberSymbol[] {
  return baseChain(type.selfType)
    .slice(1)
    .flatMap(({ definition }) => definition.membersNamed(name))
    .filter(({ accessibility }) => accessibility !== 'private');
}

function hasMemberFor(type: DeclaredType, name: string): boolean {
  const declares = (member: Syntax.MemberDeclaration): boolean =>
    member.kind === 'field'
      ? member.declarators.some((each) => each.name.text === name)
      : member.kind === 'property' && !member.explicitInterface && member.name.text === name;
  const [inherited] = inheritedMembers(type, name);
  if (inherited?.kind === 'field' || (inherited?.kind === 'property' && !inherited.getter?.isAbstract))
    return true;
  return type.parts.some(({ syntax }) => syntax.kind === 'class' && syntax.members.some(declares));
}

function declarePositionalProperty(
  type: DeclaredType,
  scope: Scope,
  parameter: ParameterSymbol,
  { name, attributes: written }: Syntax.Parameter,
): void {
  const attributes = declareAttributes(
    scope,
    written.filter(({ target }) => target === 'property'),
  );
  const traits = memberTraits(type, parameter.name, { location: locate(scope, name), attributes });
  const property = makeProperty(traits, parameter.type);
  const isOverride = inheritedMembers(type, parameter.name).some(({ kind }) => kind === 'property');
  const accessor = (
    methodKind: 'get' | 'set',
    returnType: Type,
    parameters: ParameterSymbol[],
  ): MethodSymbol => {
    const shape = {
      methodKind,
      returnType,
      parameters,
      associated: property,
      isOverride,
      isVirtual: isOverride,
    };
    const method = makeMethod({ ...traits, name: `${methodKind}_${parameter.name}` }, shape);
    declareAutoAccessor(type, scope, method, name);
    return method;
  };
  property.getter = accessor('get', parameter.type, []);
  if (type.isRecord) property.setter = accessor('set', VOID, [makeParameter('value', parameter.type)]);
  property.isInitOnly = type.isRecord && (type.typeKind === 'class' || type.isReadonly);
  property.backingField = declareBackingField(type, scope, property, {
    ...name,
    kind: 'name',
    typeArguments: [],
    alias: null,
  });
  type.add(property);
}

/** Adds a method unless the type has written its own. */
function addUnlessDeclared(type: DeclaredType, method: MethodSymbol): boolean {
  const owner = type.selfType;
  const isSame = type
    .membersNamed(method.name)
    .some(
      (symbol) =>
        symbol.kind === 'method' &&
        !symbol.isHidden &&
        sameParameters({ symbol, owner }, { symbol: method, owner }),
    );
  if (!isSame) type.add(method);
  return !isSame;
}

function declareValueSemantics(type: DeclaredType): void {
  const add = (
    name: string,
    intrinsic: Intrinsic,
    returnType: Type,
    parameterTypes: Type[],
    shape: Partial<MethodSymbol>,
  ): void => {
    const parameters = parameterTypes.map((each, index) =>
      makeParameter(parameterTypes.length === 1 ? 'other' : ['left', 'right'][index], each),
    );
    addUnlessDeclared(
      type,
      makeMethod(memberTraits(type, name), { intrinsic, returnType, parameters, ...shape }),
    );
  };
  const overriding = { isOverride: true, isVirtual: true };
  const bool = keywordType('bool');
  add('Equals', 'equalsObject', bool, [keywordType('object')], overriding);
  add('GetHashCode', 'getHashCode', keywordType('int'), [], overriding);
  const isTextSealed = inheritedMembers(type, 'ToString').some(
    (member) => member.kind === 'method' && member.isSealed,
  );
  if (!isTextSealed) add('ToString', 'toString', keywordType('string'), [], overriding);
  if (!type.isRecord) return;
  const isOverride = type.baseType?.definition.isRecord ?? false;
  const isVirtual = isOverride || (type.typeKind === 'class' && !type.isSealed);
  add('PrintMembers', 'printMembers', bool, [], {
    parameters: [makeParameter('builder', libraryType('System.Text.StringBuilder'))],
    accessibility: isVirtual ? 'protected' : 'private',
    isVirtual,
    isOverride,
  });
  const operator = { methodKind: 'operator', isStatic: true } as const;
  add('Equals', 'equalsSameType', bool, [type.selfType], { isVirtual: !type.isSealed });
  add('operator ==', 'equalityOperator', bool, [type.selfType, type.selfType], operator);
  add('operator !=', 'inequalityOperator', bool, [type.selfType, type.selfType], operator);
}

function completeRecord(type: DeclaredType): void {
  if (type.typeKind === 'class') declareCopying(type);
  const primary = type.definitions.find(({ symbol }) => symbol === type.primaryConstructor);
  if (!primary || primary.symbol.parameters.length === 0) return;
  const { span } = primary;
  const parameters = primary.symbol.parameters.map((each) =>
    makeParameter(each.name, each.type, { refKind: 'out' }),
  );
  const symbol = makeMethod(memberTraits(type, 'Deconstruct'), { parameters });
  const body = (scope: Scope): BoundStatement[] =>
    parameters.map((each) =>
      evaluate(
        assign(
          read(each, span),
          convert(scope, memberOf(scope, thisOf(type, span), each.name, span), each.type),
        ),
      ),
    );
  if (addUnlessDeclared(type, symbol)) type.definitions.push({ symbol, scope: primary.scope, span, body });
}

function declareImplicitConstructors(type: DeclaredType): void {
  const [{ syntax, scope }] = type.parts;
  const add = (symbol: MethodSymbol): void =>
    void type.definitions.push({ symbol: type.add(symbol), scope, span: syntax.name, body: () => [] });
  if (type.typeKind === 'class' && !type.isStatic && type.membersNamed('.ctor').every(isCopyConstructor)) {
    add(makeMethod(memberTraits(type, '.ctor'), { methodKind: 'constructor' }));
  }
  if (type.initializers.some(({ field }) => field.isStatic) && type.membersNamed('.cctor').length === 0) {
    add(
      makeMethod(memberTraits(type, '.cctor', { isStatic: true, isHidden: true }), {
        methodKind: 'staticConstructor',
      }),
    );
  }
}
