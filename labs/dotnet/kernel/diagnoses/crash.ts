import type { DiagnosisDetail } from '../../../core/diagnosis';
import { limitReached } from '../../../core/limits';
import type { ExceptionObject } from '../../objects/exception';
import { MESSAGE } from '../../objects/exception-text';
import { machine, RunLocal } from '../current';
import type { Routine } from '../routine';
import { bestPosition } from '../site';

const MOST_STACK_LINES = 8;

/** Stands for AppDomain.UnhandledException, which runs before the process dies. */
export const lastRites = new RunLocal<((exception: ExceptionObject) => Routine<unknown>) | null>(() => null);

function stackDetails({ trace }: ExceptionObject): DiagnosisDetail[] {
  return trace
    .filter(({ at }) => at)
    .slice(0, MOST_STACK_LINES)
    .map(({ method, at }, index) => ({
      text: `${index === 0 ? 'Thrown in' : 'Passed through'} \`${method}\`.`,
      at,
    }));
}

/** The routine that a thread is left with once an exception has escaped its last frame. */
export function* reportUnhandled(exception: ExceptionObject): Routine<never> {
  let text = exception.message;
  try {
    text = yield* MESSAGE.call(exception);
    if (lastRites.value) yield lastRites.value(exception);
  } catch (thrown) {
    // A second exception changes nothing: the process dies of the first.
    if (machine.ended || thrown instanceof Error) throw thrown;
  }
  const { inner, trace, type } = exception;
  const cause = inner
    ? [{ text: `It wraps \`${inner.type.name}\`: ${inner.message}`, at: null }, ...stackDetails(inner)]
    : [];
  return machine.fail({
    kind: 'exception',
    code: type.name,
    message: `An unhandled \`${type.name}\` on ${machine.thread.mention} ended the program: ${text}`,
    at: bestPosition([...trace, ...(inner?.trace ?? [])].map(({ at }) => at)),
    details: [...stackDetails(exception), ...cause],
  });
}

export function failOverflow(): never {
  const [innermost] = machine.callStack();
  const advice = `On .NET this is a stack overflow. Does \`${innermost?.method.label ?? 'something'}\` call itself without end?`;
  return machine.fail(limitReached('callDepth', machine.position(), advice));
}
