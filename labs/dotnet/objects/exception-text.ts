import type { Routine } from '../kernel/routine';
import { virtualMember } from './dispatch';
import type { ExceptionObject } from './exception';
import { toText } from './values';

export const MESSAGE = virtualMember<string>('Exception', 'Message');

export function stackTraceOf({ trace }: ExceptionObject): string | null {
  const lines = trace.map(
    ({ method, at }) => `   at ${method}()${at ? ` in ${at.file}:line ${at.line}` : ''}`,
  );
  return lines.length > 0 ? lines.join('\n') : null;
}

/** Exception.ToString. */
export function* exceptionText(self: ExceptionObject): Routine<string> {
  const message = yield* MESSAGE.call(self);
  let text = self.type.fullName + (message ? `: ${message}` : '');
  if (self.inner)
    text += `\n ---> ${yield* toText(self.inner)}\n   --- End of inner exception stack trace ---`;
  const stackTrace = stackTraceOf(self);
  if (stackTrace) text += `\n${stackTrace}`;
  for (const [index, inner] of self.innerExceptions.entries()) {
    if (inner !== self.inner) text += `\n ---> (Inner Exception #${index}) ${yield* toText(inner)}<---\n`;
  }
  return text;
}
