import type { Observation } from '../binding';
import type { LocalSpace } from '../binding/locals';
import { displayType } from '../symbols/display';
import type { Location } from '../symbols/symbols';
import { type Analysis, observedName, touches, wordOf } from './analysis';
import { chosenMethod, overloadsIn } from './calls';
import { describeMember, describeMethod, describeType, describeVariable } from './descriptions';

/** The declaration of whatever is named at the cursor. */
export function describeAtCursor(analysis: Analysis): string | null {
  const observed = observedName(analysis);
  return observed ? describeUse(analysis, observed) : (describeLocal(analysis) ?? describeDeclared(analysis));
}

function describeUse(
  { observations, tree }: Analysis,
  { syntax, meaning, scope }: Observation,
): string | null {
  switch (meaning?.kind) {
    case undefined:
    case 'error':
      return null;
    case 'namespace':
      return `namespace ${meaning.fullName}`;
    case 'typeName':
      return meaning.type.kind === 'error' ? null : describeType(meaning.type);
    case 'field':
      return describeMember(meaning.field);
    case 'property':
      return describeMember(meaning.property);
    case 'eventAccess':
      return describeMember(meaning.event);
    case 'methodGroup': {
      const call = observations.findLast(
        (each) => each.syntax.kind === 'invocation' && each.syntax.callee === syntax,
      );
      const method = chosenMethod(call?.meaning) ?? overloadsIn(scope, meaning).at(0)?.method;
      return method ? describeMethod(method).label : null;
    }
    default: {
      const word = wordOf(syntax);
      if (!word || !meaning?.type || meaning.type.kind === 'error') return null;
      return `${displayType(meaning.type)} ${tree.file.text.slice(word.start, word.end)}`;
    }
  }
}

function describeLocal({ observations, offset }: Analysis): string | null {
  const spaces = new Set<LocalSpace>();
  for (const { scope } of observations) {
    for (let space = scope.locals; space && !spaces.has(space); space = space.parent) spaces.add(space);
  }
  for (const entry of [...spaces].flatMap(({ entries }) => [...entries.values()])) {
    const span = entry.kind === 'method' ? entry.location?.span : entry.span;
    if (!span || !touches(span, offset)) continue;
    return entry.kind === 'method'
      ? describeMember({ symbol: entry, owner: entry.owner.selfType })
      : describeVariable(entry);
  }
  return null;
}

function describeDeclared({ types, tree, offset }: Analysis): string | null {
  const isHere = (location: Location | null): boolean =>
    location?.tree === tree && touches(location.span, offset);
  for (const { location, selfType, members, isAnonymous } of types) {
    if (isHere(location) && !isAnonymous) return describeType(selfType);
    const symbol = members.find((member) => !member.isHidden && isHere(member.location));
    if (symbol) return describeMember({ symbol, owner: selfType });
  }
  return null;
}
