import { displaySymbol } from '../../symbols/display';
import { methodsOf } from '../../symbols/hierarchy';
import type { MethodSymbol } from '../../symbols/symbols';
import { componentsOf, type Type, type TypeParameter } from '../../symbols/types';
import { report } from '../scope';
import { at } from './checks';
import type { DeclaredType } from './declared-type';

/** Which way values pass through a place in a signature. Null is both. */
type Direction = TypeParameter['variance'];

const ADVERBS = { out: 'covariantly', in: 'contravariantly' };

function through(outer: Direction, inner: Direction): Direction {
  return outer && inner && (outer === inner ? 'out' : 'in');
}

function findMisplaced(type: Type, direction: Direction): [TypeParameter, Direction][] {
  if (type.kind === 'typeParameter')
    return type.variance && type.variance !== direction ? [[type, direction]] : [];
  const varianceAt = (index: number): Direction =>
    type.kind === 'named'
      ? type.definition.typeParameters[index].variance
      : type.kind === 'array'
        ? 'out'
        : null;
  return componentsOf(type).flatMap((part, index) =>
    findMisplaced(part, through(direction, varianceAt(index))),
  );
}

function misplacedIn({ returnType, parameters }: MethodSymbol): [TypeParameter, Direction][] {
  return [
    ...findMisplaced(returnType, 'out'),
    ...parameters.flatMap(({ type, refKind }) => findMisplaced(type, refKind === 'value' ? 'in' : null)),
  ];
}

/** An `out` type parameter may only be given out, and an `in` one only taken in. Task<T>, being a class, does both. */
export function checkVariance(type: DeclaredType): void {
  if (!type.typeParameters.slice(type.typeParameters.length - type.arity).some(({ variance }) => variance))
    return;
  if (type.typeKind !== 'interface' && type.typeKind !== 'delegate') {
    const message =
      'Invalid variance modifier. Only interface and delegate type parameters can be specified as variant.';
    return void report(...at(type, type), 'CS1960', message);
  }
  for (const member of type.members) {
    if (member.isStatic || (type.typeKind === 'delegate' && member.name !== 'Invoke')) continue;
    const [found] = methodsOf(member).flatMap(misplacedIn);
    if (!found) continue;
    const [{ name, variance }, direction] = found;
    report(
      ...at(type, member),
      'CS1961',
      `Invalid variance: The type parameter '${name}' must be ${direction ? ADVERBS[direction] : 'invariantly'} valid on '${displaySymbol(member)}'. '${name}' is ${variance === 'out' ? 'covariant' : 'contravariant'}.`,
    );
  }
}
