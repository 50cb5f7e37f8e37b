import { machine } from '../kernel/current';
import { lineOf } from '../kernel/job';
import { ownerLabel } from '../kernel/timer';
import { mention } from '../kernel/wording';
import type { PromiseRecord } from './record';

/** `load()` for a named function; an anonymous one's label is already a description. */
function asCall(label: string): string {
  return label.includes(' ') ? label : `${label}()`;
}

function variableOf({ maker, point }: PromiseRecord): string | null {
  return maker === 'hand' || maker === 'api' ? machine.image.points[point].target : null;
}

function describe(promise: PromiseRecord): { name: string; phrase: string } {
  const { maker, madeBy } = promise;
  const line = lineOf(promise.point);
  const variable = variableOf(promise);
  if (variable) return { name: variable, phrase: `the promise \`${variable}\`` };
  switch (maker) {
    case 'call':
    case 'module':
      return { name: asCall(madeBy), phrase: `the promise from ${mention(asCall(madeBy))}` };
    case 'event':
      return { name: `next '${madeBy}' event`, phrase: `the promise of the next '${madeBy}' event` };
    case 'api':
      return { name: `${madeBy}, ${line}`, phrase: `the promise from \`${madeBy}\` on ${line}` };
    case 'hand': {
      const owner = ownerLabel(promise);
      if (!owner) return { name: `${madeBy}, ${line}`, phrase: `the promise made on ${line}` };
      return { name: `promise in ${owner}`, phrase: `the promise made in ${mention(owner)}` };
    }
  }
}

/** A row's name on the timeline. */
export function promiseName(promise: PromiseRecord): string {
  return (promise.name ??= machine.promises.number(describe(promise).name));
}

/** A noun phrase for sentences. It is the same whether or not a trace is being recorded. */
export function promisePhrase(promise: PromiseRecord): string {
  return describe(promise).phrase;
}
