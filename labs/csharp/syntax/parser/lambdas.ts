import type { Lambda, Parameter } from '../tree';
import type { Cursor } from './cursor';
import { parseExpression } from './expressions';
import { isLambdaModifier } from './lookahead';
import { parseAttributes, parseParameters } from './signatures';
import { parseBlock } from './statements';
import { NONE, parseType } from './types';

/** A lambda or anonymous method whose parameters, or `delegate`, stand at the index `parametersAt`. */
export function parseLambda(p: Cursor, parametersAt: number): Lambda {
  const { start } = p;
  parseAttributes(p);
  let isAsync = false;
  let isStatic = false;
  while (p.index < parametersAt && isLambdaModifier(p, p.index)) {
    if (p.at('static') ? isStatic : isAsync) p.error('CS1004', `Duplicate '${p.tokenText}' modifier`);
    if (p.next().kind === 'static') isStatic = true;
    else isAsync = true;
  }
  const returnType = p.index < parametersAt ? parseType(p) : null;
  const head = { kind: 'lambda', isAsync, isStatic, returnType, start } as const;
  if (p.at('delegate')) {
    const arrow = { start: p.start, end: p.next().end };
    const parameters = p.at('(') ? parseParameters(p) : null;
    return { ...head, parameters, arrow, body: parseBlock(p), end: p.end };
  }
  const parameters = p.at('(') ? parseParameters(p, 'lambda') : [parseLoneParameter(p)];
  const arrow = { start: p.start, end: p.token.end };
  p.expect('=>');
  return { ...head, parameters, arrow, body: p.at('{') ? parseBlock(p) : parseExpression(p), end: p.end };
}

function parseLoneParameter(p: Cursor): Parameter {
  const name = p.identifier();
  const { start, end } = name;
  return {
    attributes: NONE,
    refKind: 'none',
    isParams: false,
    isThis: false,
    type: null,
    name,
    defaultValue: null,
    start,
    end,
  };
}
