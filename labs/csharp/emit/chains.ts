/** Chains are emitted flat. Nested, a few hundred links would overflow the stack of the host's own parser. */
import type { BoundBinary, BoundExpression } from '../binding/bound-expressions';
import { emitExpression } from './expressions';
import { type Code, sequence } from './linker';
import { emitBinary } from './numbers';
import type { Scope } from './scope';

/** `a + b + c`, which leans to the left. */
export function emitOperatorChain(scope: Scope, last: BoundBinary): Code {
  const links: BoundBinary[] = [];
  let first: BoundExpression = last;
  for (; first.kind === 'binary'; first = first.left) links.push(first);
  const start = emitExpression(scope, first);
  if (links.length === 1) return emitBinary(scope, last, start, emitExpression(scope, last.right));

  const total = scope.scratch();
  const steps = scope.inTurn(
    links.reverse(),
    (link) => `${total} = ${emitBinary(scope, link, total, emitExpression(scope, link.right))}`,
  );
  return sequence(`${total} = ${start}`, ...steps);
}

/** `a ? b : c ? d : e`, which is also what a switch expression is bound to. */
export function emitConditionalChain(scope: Scope, first: BoundExpression): Code {
  const arms: { test: Code; value: Code }[] = [];
  let rest = first;
  for (; rest.kind === 'conditional'; rest = rest.whenFalse)
    arms.push({ test: emitExpression(scope, rest.condition), value: emitExpression(scope, rest.whenTrue) });
  const otherwise = emitExpression(scope, rest);
  if (arms.length === 1) return `(${arms[0].test} ? ${arms[0].value} : ${otherwise})`;

  const result = scope.scratch();
  const attempts = arms.map(({ test, value }) => `${test} && (${result} = ${value}, true)`);
  return `(${attempts.join(' || ')} || (${result} = ${otherwise}), ${result})`;
}
