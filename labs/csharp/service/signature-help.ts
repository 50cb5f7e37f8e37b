import type { SignatureHelp } from '../../core/language-service';
import type { Observation } from '../binding';
import type { Argument } from '../syntax/tree';
import { type Analysis, touches } from './analysis';
import { chosenMethod, type Overload, overloadsAt } from './calls';
import { describeMethod } from './descriptions';

interface OpenCall {
  readonly observation: Observation;
  readonly args: readonly Argument[];
}

export function signatureHelp(analysis: Analysis): SignatureHelp | null {
  const call = innermostCall(analysis);
  const overloads = call ? overloadsAt(analysis, call.observation) : [];
  if (!call || overloads.length === 0) return null;

  const { offset, tree } = analysis;
  const position = call.args.filter(
    ({ end }) => end < offset && /^\s*,/.test(tree.file.text.slice(end, offset)),
  ).length;
  const name = call.args.at(position)?.name?.text;
  const chosen = chosenMethod(call.observation.meaning);
  const exact = overloads.findIndex(({ method }) => method.symbol === chosen?.symbol);
  const possible = overloads.findIndex((overload) => parameterIndex(overload, position, name) >= 0);
  const activeSignature = exact >= 0 ? exact : Math.max(possible, 0);
  const active = parameterIndex(overloads[activeSignature], position, name);
  return {
    signatures: overloads.map(({ method, isOnReceiver }) => describeMethod(method, isOnReceiver)),
    activeSignature,
    activeParameter: active >= 0 ? active : position,
  };
}

/** Which parameter an argument would go to, or -1. */
function parameterIndex(
  { method, isOnReceiver }: Overload,
  position: number,
  name: string | undefined,
): number {
  const parameters = method.symbol.parameters.slice(isOnReceiver ? 1 : 0);
  if (name !== undefined) return parameters.findIndex((parameter) => parameter.name === name);
  if (position < parameters.length) return position;
  return parameters.at(-1)?.isParams ? parameters.length - 1 : -1;
}

function innermostCall({ observations, offset, tree }: Analysis): OpenCall | null {
  const { text } = tree.file;
  for (const observation of observations) {
    const { syntax } = observation;
    // Someone writing a lambda's statements has stopped thinking about the call around it.
    if (
      syntax.kind === 'lambda' &&
      syntax.body.kind === 'block' &&
      touches(syntax.body, offset) &&
      offset < syntax.end
    )
      return null;
    if (syntax.kind !== 'invocation' && syntax.kind !== 'objectCreation') continue;
    const head = syntax.kind === 'invocation' ? syntax.callee : syntax.type;
    if (!head || offset <= head.end || !/^\s*\(/.test(text.slice(head.end, offset))) continue;
    const end = syntax.kind === 'objectCreation' ? (syntax.initializer?.start ?? syntax.end) : syntax.end;
    const isClosed = text[end - 1] === ')' && end !== syntax.arguments.at(-1)?.end;
    if (offset < end || (!isClosed && text.slice(end, offset).trim() === ''))
      return { observation, args: syntax.arguments };
  }
  return null;
}
