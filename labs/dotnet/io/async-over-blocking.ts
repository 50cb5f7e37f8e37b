import type { Routine } from '../kernel';
import { type Eventually, delegateOf, intType, unknownType, virtualMember } from '../objects';
import { runOnPool } from '../tasks';
import { fromBegin } from '../tasks/apm/from-async';
import { awaitDetached } from '../tasks/awaiting/awaitable';
import { type TokenObject } from '../tasks/cancellation/token';
import { canceledTask } from '../tasks/finished-tasks';
import type { TaskObject } from '../tasks/task';
import { STREAM, unsupported } from './stream-calls';

import { type StreamObject } from './stream-object';

function* awaitStarted(start: Routine<TaskObject>): Routine<unknown> {
  return yield* awaitDetached(yield* start);
}

/** What Stream does when a subclass has only the blocking method: it blocks a pool thread instead. */
export function* overBlocking(
  self: StreamObject,
  verb: 'Read' | 'Write',
  range: readonly unknown[],
): Routine<TaskObject> {
  const isRead = verb === 'Read';
  const resultType = isRead ? intType : null;
  if (!(yield* (isRead ? STREAM.canRead : STREAM.canWrite).call(self)))
    throw unsupported(isRead ? 'reading' : 'writing');
  const blocking = (): Routine<unknown> => (isRead ? STREAM.read : STREAM.write).call(self, ...range);
  const operation = awaitStarted(runOnPool(`Stream.${verb}`, resultType, blocking));
  return yield* self.inTurn(`Stream.${verb}Async`, resultType, operation);
}

const BEGIN_AND_END = {
  Read: [virtualMember('Stream', 'BeginRead'), virtualMember('Stream', 'EndRead')],
  Write: [virtualMember('Stream', 'BeginWrite'), virtualMember('Stream', 'EndWrite')],
};

/** ReadAsync and WriteAsync look at the token only here, and prefer a subclass's own Begin and End. */
export function startTransfer(
  self: StreamObject,
  verb: 'Read' | 'Write',
  range: readonly unknown[],
  token: TokenObject,
): Eventually<TaskObject> {
  const resultType = verb === 'Read' ? intType : null;
  if (token.isCancellationRequested) return canceledTask(resultType, token);
  if (!BEGIN_AND_END[verb].some((member) => member.isOverriddenBy(self)))
    return overBlocking(self, verb, range);
  const [begin, end] = BEGIN_AND_END[verb];
  return fromBegin({
    beginMethod: delegateOf(unknownType, (...args: unknown[]) => begin.start(self, ...range, ...args)),
    endMethod: delegateOf(unknownType, (result: unknown) => end.start(self, result)),
    state: null,
    asyncResult: null,
    types: { TResult: resultType ?? undefined },
  });
}
