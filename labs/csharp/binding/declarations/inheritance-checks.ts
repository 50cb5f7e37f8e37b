import { displayMember, displaySymbol, displayType } from '../../symbols/display';
import {
  baseChain,
  counterpartsIn,
  instantiate,
  interfaceMap,
  methodsOf,
  overriddenMethod,
} from '../../symbols/hierarchy';
import type { MethodSymbol } from '../../symbols/symbols';
import { containsError, seenFrom } from '../../symbols/types';
import { isReferenceConvertible } from '../conversions/classify';
import { isRealMember } from '../expressions/missing-members';
import { refuse, report } from '../scope';
import { at, hasErroneousSignature } from './checks';
import type { DeclaredType } from './declared-type';

export function checkOverride(type: DeclaredType, method: MethodSymbol): void {
  const fail = (code: string, message: string): void =>
    void report(...at(type, method), code, `'${displaySymbol(method.associated ?? method)}': ${message}`);
  const overridden = overriddenMethod(method);
  const name = method.associated?.name ?? method.name;
  if (hasErroneousSignature(method) || type.hasUnknownBase) return;
  if (!overridden) {
    const base = baseChain(type.selfType).find(
      (each) => isRealMember(each, name) && each.definition.keyword !== 'object',
    );
    if (base) refuse(...at(type, method), `Overriding this form of '${displayType(base)}.${name}'`);
    else fail('CS0115', 'no suitable method found to override');
    return;
  }
  const { symbol } = overridden;
  const other = displayMember(overridden);
  const returned = instantiate({ ...overridden, typeArguments: method.typeParameters }, symbol.returnType);
  if (!symbol.isVirtual && symbol.library) refuse(...at(type, method), `Overriding '${other}'`);
  else if (!symbol.isVirtual)
    fail(
      'CS0506',
      `cannot override inherited member '${other}' because it is not marked virtual, abstract, or override`,
    );
  else if (symbol.isSealed)
    fail('CS0239', `cannot override inherited member '${other}' because it is sealed`);
  else if (
    symbol.accessibility !== method.accessibility &&
    !(symbol.library && method.accessibility === 'internal')
  )
    fail(
      'CS0507',
      `cannot change access modifiers when overriding '${symbol.accessibility}' inherited member '${other}'`,
    );
  else if (!isReferenceConvertible(method.returnType, returned)) {
    fail(
      method.associated ? 'CS1715' : 'CS0508',
      `return type must be '${displayType(returned)}' to match overridden member '${other}'`,
    );
  }
}

export function checkInterfaces(type: DeclaredType): void {
  for (const { interfaceMethod, implementation } of interfaceMap(type)) {
    const { symbol, owner } = interfaceMethod;
    const namesakes = type.membersNamed(symbol.associated?.name ?? symbol.name).flatMap(methodsOf);
    if (
      implementation ||
      type.hasUnknownBase ||
      containsError(owner) ||
      [symbol, ...namesakes].some(hasErroneousSignature)
    )
      continue;
    const missing = `'${displayType(type.selfType)}' does not implement interface member '${displayMember({ symbol: symbol.associated ?? symbol, owner })}'`;
    const near = counterpartsIn(type.selfType, interfaceMethod).find(
      (each) => !each.symbol.explicitInterface,
    );
    const fail = (code: string, reason: string): void =>
      void report(
        ...at(type, type),
        code,
        near ? `${missing}. '${displayMember(near)}' cannot implement it because it ${reason}.` : missing,
      );
    if (!near) fail('CS0535', '');
    else if (near.symbol.isStatic) fail('CS0736', 'is static');
    else if (near.symbol.accessibility !== 'public') fail('CS0737', 'is not public');
    else
      fail(
        'CS0738',
        `does not have the matching return type of '${displayType(seenFrom(owner, symbol.returnType))}'`,
      );
  }
}

export function checkAbstractMembers(type: DeclaredType): void {
  const overridden = new Set<MethodSymbol>();
  for (const owner of baseChain(type.selfType)) {
    if (owner.definition !== type && !owner.definition.isAbstract) return;
    for (const symbol of owner.definition.members.flatMap(methodsOf)) {
      const original = overriddenMethod(symbol);
      if (original) overridden.add(original.symbol);
      const isAttempted = type.membersNamed(symbol.name).flatMap(methodsOf).some(hasErroneousSignature);
      if (!symbol.isAbstract || owner.definition === type || overridden.has(symbol) || isAttempted) continue;
      report(
        ...at(type, type),
        'CS0534',
        `'${displayType(type.selfType)}' does not implement inherited abstract member '${displayMember({ symbol, owner })}'`,
      );
    }
  }
}
