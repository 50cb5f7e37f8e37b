import type { BoundFunction } from '../binding/bound-statements';
import type { Scope } from './scope';

/** How the timeline and stack traces name a function. */
export function labelOf(scope: Scope, { symbol, tree, span }: BoundFunction): string {
  const { methodKind, name, owner, associated } = symbol;
  switch (methodKind) {
    case 'lambda':
      return `lambda at line ${scope.module.siteOf(tree, span).position.line}`;
    case 'topLevel':
      return 'Main';
    case 'localFunction':
      return name;
    case 'constructor':
      return `new ${owner.name}`;
    case 'staticConstructor':
      return `static ${owner.name}`;
    default:
      return owner.name === 'Program'
        ? (associated?.name ?? name)
        : `${owner.name}.${associated?.name ?? name}`;
  }
}
