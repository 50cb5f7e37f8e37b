import { displaySymbol, displayType } from '../../symbols/display';
import { allInterfaces, counterpartsIn, methodsOf, sameParameters } from '../../symbols/hierarchy';
import type { MemberSymbol, MethodSymbol, TypeSymbol } from '../../symbols/symbols';
import {
  containsError,
  enumUnderlying,
  isDelegate,
  isValueType,
  keywordOf,
  sameType,
  type Type,
  withoutNullable,
  isRefStruct,
} from '../../symbols/types';
import type { Span } from '../../syntax/tree';
import { isRealMember } from '../expressions/missing-members';
import { overloadOf } from '../lookup';
import { refuse, report, type Scope } from '../scope';
import type { DeclaredType } from './declared-type';
import { checkExposure } from './exposure';
import { checkAbstractMembers, checkInterfaces, checkOverride } from './inheritance-checks';
import { checkVariance } from './variance';

const OPERATOR_PAIRS = [
  ['==', '!='],
  ['<', '>'],
  ['<=', '>='],
  ['true', 'false'],
].map((pair) => pair.map((each) => `operator ${each}`));

/** Where to report on a type or member: at its name, in whichever file that is. */
export function at(type: DeclaredType, { location }: MemberSymbol | TypeSymbol): [Scope, Span] {
  const [{ scope, syntax }] = type.parts;
  return location ? [{ ...scope, tree: location.tree }, location.span] : [scope, syntax.name];
}

/** Finds the mistakes in a type's declarations that no use of them would bring to light. */
export function checkType(type: DeclaredType): void {
  for (const parameter of type.typeParameters) void parameter.constraints;
  for (const member of type.members) {
    if (member.kind === 'field') void member.constant;
    if (!member.isHidden) checkUnique(type, member);
    checkMember(type, member);
    for (const method of methodsOf(member)) checkMethod(type, method);
  }
  for (const { symbol, body } of type.definitions) {
    if (symbol.isAbstract && body)
      report(
        ...at(type, symbol),
        'CS0500',
        `'${displaySymbol(symbol)}' cannot declare a body because it is marked abstract`,
      );
    if (!symbol.isAbstract && !body)
      report(
        ...at(type, symbol),
        'CS0501',
        `'${displaySymbol(symbol)}' must declare a body because it is not marked abstract, extern, or partial`,
      );
    if (symbol.isAsync && symbol.isAbstract && !body)
      report(
        ...at(type, symbol),
        'CS1994',
        "The 'async' modifier can only be used in methods that have a body.",
      );
  }
  checkExposure(type);
  checkVariance(type);
  const hasInitializers = type.initializers.some(({ field }) => !field.isStatic);
  if (type.typeKind === 'struct' && hasInitializers && type.membersNamed('.ctor').length === 0)
    report(
      ...at(type, type),
      'CS8983',
      "A 'struct' with field initializers must include an explicitly declared constructor.",
    );
  if (type.typeKind !== 'interface') checkInterfaces(type);
  if (type.typeKind === 'class' && !type.isAbstract) checkAbstractMembers(type);
}

export function hasErroneousSignature({ parameters, returnType }: MethodSymbol): boolean {
  return containsError(returnType) || parameters.some(({ type }) => containsError(type));
}

function checkUnique(type: DeclaredType, member: MemberSymbol): void {
  const namesakes = type.membersNamed(member.name).filter(({ isHidden }) => !isHidden);
  const own = overloadOf({ symbol: member, owner: type.selfType });
  for (const symbol of namesakes.slice(0, namesakes.indexOf(member))) {
    const other = overloadOf({ symbol, owner: type.selfType });
    if (!own || !other)
      return void report(
        ...at(type, member),
        'CS0102',
        `The type '${type.name}' already contains a definition for '${member.name}'`,
      );
    const isOtherConversion =
      member.name.endsWith(' operator') && !sameType(own.symbol.returnType, other.symbol.returnType);
    if (!sameParameters(own, other) || isOtherConversion || hasErroneousSignature(own.symbol)) continue;
    return void report(
      ...at(type, member),
      'CS0111',
      `Type '${type.name}' already defines a member called '${member.name === '.ctor' ? type.name : member.name}' with the same parameter types`,
    );
  }
}

function checkMember(type: DeclaredType, member: MemberSymbol): void {
  const fail = (code: string, message: string): void => void report(...at(type, member), code, message);
  const { name, isStatic, isHidden } = member;
  if (
    member.kind === 'field' &&
    !isStatic &&
    type.typeKind === 'struct' &&
    holdsByValue(member.type, type, new Set())
  ) {
    fail(
      'CS0523',
      `Struct member '${displaySymbol(member)}' of type '${displayType(member.type)}' causes a cycle in the struct layout`,
    );
  }
  if (member.kind === 'property' && !member.getter && !member.setter)
    fail('CS0548', `'${displaySymbol(member)}': property or indexer must have at least one accessor`);
  if (member.kind === 'field' && isRefStruct(member.type) && (isStatic || !type.isRefStruct))
    fail(
      'CS8345',
      `Field or auto-implemented property cannot be of type '${displayType(member.type)}' unless it is an instance member of a ref struct.`,
    );
  if (isHidden) return;
  if (name === type.name && type.typeKind !== 'enum')
    fail('CS0542', `'${name}': member names cannot be the same as their enclosing type`);
  if (type.nestedTypes.some((nested) => nested.name === name && nested.arity === 0))
    fail('CS0102', `The type '${type.name}' already contains a definition for '${name}'`);
  if (type.isStatic && !isStatic) {
    if (name === '.ctor') fail('CS0710', 'Static classes cannot have instance constructors');
    else fail('CS0708', `'${name}': cannot declare instance members in a static class`);
  }
  if (member.kind === 'event' && !isDelegate(member.type) && !containsError(member.type))
    fail('CS0066', `'${displaySymbol(member)}': event must be of a delegate type`);
  const partner = OPERATOR_PAIRS.find((pair) => pair.includes(name))?.find((each) => each !== name);
  if (partner && type.membersNamed(partner).length === 0)
    fail(
      'CS0216',
      `The operator '${displaySymbol(member)}' requires a matching '${partner}' to also be defined`,
    );
  if (member.kind !== 'field') return;
  if (member.type.kind === 'void') fail('CS0670', 'Field cannot have void type');
  if (!isStatic && type.typeKind === 'interface') fail('CS0525', 'Interfaces cannot contain instance fields');
  if (!isStatic && type.isReadonly && !member.isReadonly)
    fail('CS8340', 'Instance fields of readonly structs must be readonly.');
  if (member.isVolatile && !canBeVolatile(member.type))
    fail(
      'CS0677',
      `'${displaySymbol(member)}': a volatile field cannot be of the type '${displayType(member.type)}'`,
    );
}

function canBeVolatile(type: Type): boolean {
  const keyword = keywordOf(enumUnderlying(type) ?? type);
  return (
    !isValueType(type) || (keyword !== null && !['long', 'ulong', 'double', 'decimal'].includes(keyword))
  );
}

function holdsByValue(held: Type, struct: TypeSymbol, visited: Set<TypeSymbol>): boolean {
  const type = withoutNullable(held);
  if (type.kind === 'tuple') return type.elements.some((element) => holdsByValue(element, struct, visited));
  if (
    type.kind !== 'named' ||
    type.definition.typeKind !== 'struct' ||
    type.definition.library ||
    visited.has(type.definition)
  )
    return false;
  visited.add(type.definition);
  return (
    type.definition === struct ||
    type.definition.members.some(
      (each) => each.kind === 'field' && !each.isStatic && holdsByValue(each.type, struct, visited),
    )
  );
}

function checkMethod(type: DeclaredType, method: MethodSymbol): void {
  const fail = (code: string, message: string): void => void report(...at(type, method), code, message);
  const shown = (): string => displaySymbol(method.associated ?? method);
  for (const parameter of method.typeParameters) void parameter.constraints;
  if (method.isStatic && method.isVirtual) {
    if (type.typeKind !== 'interface')
      fail('CS0112', 'A static member cannot be marked as override, virtual, or abstract');
    else if (method.methodKind === 'operator' || !method.isAbstract)
      refuse(...at(type, method), 'An abstract operator or a static virtual member of an interface');
  } else if (method.isAbstract && !type.isAbstract)
    fail('CS0513', `'${shown()}' is abstract but it is contained in non-abstract type '${type.name}'`);
  else if (method.isVirtual && (method.associated ?? method).accessibility === 'private')
    fail('CS0621', `'${shown()}': virtual or abstract members cannot be private`);
  else if (method.isOverride) checkOverride(type, method);
  if (method.isExtension) {
    if (!type.isStatic || type.arity > 0)
      report(...at(type, type), 'CS1106', 'Extension method must be defined in a non-generic static class');
    else if (type.enclosing)
      fail(
        'CS1109',
        `Extension methods must be defined in a top level static class; ${type.name} is a nested class`,
      );
    else if (!method.isStatic) fail('CS1105', 'Extension method must be static');
  }
  const { explicitInterface } = method;
  const { name } = method.associated ?? method;
  if (
    explicitInterface &&
    !type.hasUnknownBase &&
    !allInterfaces(type.selfType).some((each) => sameType(each, explicitInterface))
  ) {
    fail(
      'CS0540',
      `'${shown()}': containing type does not implement interface '${displayType(explicitInterface)}'`,
    );
  }
  if (
    explicitInterface &&
    !hasErroneousSignature(method) &&
    counterpartsIn(explicitInterface, { symbol: method, owner: type.selfType }).length === 0
  ) {
    if (isRealMember(explicitInterface, name) && explicitInterface.definition.membersNamed(name).length === 0)
      refuse(...at(type, method), `'${displayType(explicitInterface)}.${name}'`);
    else
      fail(
        'CS0539',
        `'${shown()}' in explicit interface declaration is not found among members of the interface that can be implemented`,
      );
  }
}
