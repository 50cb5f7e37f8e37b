import { machine } from '../kernel/current';
import { lineOf } from '../kernel/job';
import { ownerLabel } from '../kernel/timer';
import type { PromiseRecord } from './record';

/** `load()` for a named function; an anonymous one's label is already a description. */
export function callPhrase(label: string): string {
  return label.includes(' ') ? `the ${label}` : `${label}()`;
}

function variableOf(promise: PromiseRecord): string | null {
  return promise.maker === 'call' ? null : machine.image.points[promise.point].target;
}

/** A row's name on the timeline. */
export function promiseName(promise: PromiseRecord): string {
  const { maker, madeBy, point } = promise;
  const owner = maker === 'hand' && ownerLabel(promise);
  const described = owner ? `promise in ${owner}` : `${madeBy}, ${lineOf(point)}`;
  const name =
    maker === 'call' ? callPhrase(madeBy).replace(/^the /, '') : (variableOf(promise) ?? described);
  return (promise.name ??= machine.promises.number(name));
}

/** A noun phrase for sentences. It is the same whether or not a trace is being recorded. */
export function promisePhrase(promise: PromiseRecord): string {
  const { maker, madeBy, point } = promise;
  const variable = variableOf(promise);
  if (variable) return `the promise "${variable}"`;
  switch (maker) {
    case 'call':
      return `the promise from ${callPhrase(madeBy)}`;
    case 'api':
      return `the promise from ${madeBy} on ${lineOf(point)}`;
    case 'hand': {
      const owner = ownerLabel(promise);
      return `the promise made ${owner ? `in ${owner} ` : ''}on ${lineOf(point)}`;
    }
  }
}
