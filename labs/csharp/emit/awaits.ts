import { Cell } from '../../dotnet/objects';
import { awaitCustom, awaitValue } from '../../dotnet/tasks';
import type { BoundAwait } from '../binding/bound-expressions';
import { notNull } from '../runtime/references';
import { startCall } from './calls';
import { emitExpression } from './expressions';
import { type Code, sequence } from './linker';
import type { Scope } from './scope';
import { takesReceiverByRef } from './storage';
import { emitBox } from './types';

/** The library's own awaitables and awaiters skip the awaiter pattern, and tell the kernel what is awaited. */
export function emitAwait(scope: Scope, node: BoundAwait): Code {
  const { getAwaiter, awaiter, onCompleted } = node;
  const operand = emitExpression(scope, node.operand);
  const awaitDirectly = (value: Code): Code =>
    `(yield* ${scope.call(awaitValue, scope.call(notNull, value))})`;
  if (getAwaiter.kind === 'call' && getAwaiter.receiver && getAwaiter.method.symbol.library)
    return awaitDirectly(operand);

  const obtained = sequence(
    `(${scope.name('v', node.awaitable)} = ${operand})`,
    emitExpression(scope, getAwaiter),
  );
  if (awaiter.type.kind === 'named' && awaiter.type.definition.library) return awaitDirectly(obtained);

  const name = scope.name('v', awaiter);
  const { symbol } = onCompleted;
  const boxed = symbol.owner.typeKind === 'struct' ? name : emitBox(scope, name, awaiter.type);
  const receiver = takesReceiverByRef(symbol) ? scope.create(Cell, name) : boxed;
  const subscribe = `(resume) => ${startCall(scope, { method: onCompleted, isBase: false }, [receiver, 'resume'])}`;
  return sequence(
    `(${name} = ${obtained})`,
    `(${emitExpression(scope, node.isCompleted)} || (yield* ${scope.call(awaitCustom, subscribe, String(symbol.name === 'OnCompleted'))}))`,
    emitExpression(scope, node.getResult),
  );
}
