import type { Routine } from '../image';
import { machine } from '../kernel/current';
import { isCallback, isObject } from '../kernel/values';
import { awaitValue, runAsync } from '../language/coroutine';
import { isDeepEqual, looselyEqual } from './deep-equal';
import { describeDifference } from './difference';
import { requireCallback } from './errors';
import { inspect } from './inspect';

interface Comparison {
  readonly actual?: unknown;
  readonly expected?: unknown;
  readonly operator?: string;
}

class AssertionError extends Error {
  static {
    Object.defineProperty(this.prototype, 'name', {
      value: 'AssertionError',
      writable: true,
      configurable: true,
    });
  }

  constructor(
    { message, actual, expected, operator }: Comparison & { message?: string },
    generatedMessage = false,
  ) {
    super(message);
    Object.assign(this, { generatedMessage, code: 'ERR_ASSERTION', actual, expected, operator });
  }

  override toString(): string {
    return `${this.name} [ERR_ASSERTION]: ${this.message}`;
  }
}

function raise(message: unknown, generated: string, comparison: Comparison): never {
  if (message instanceof Error) throw message;
  const given = message !== undefined && message !== null;
  throw new AssertionError({ ...comparison, message: given ? String(message) : generated }, !given);
}

type Check = (actual: unknown, expected: unknown, message?: unknown) => void;

function check(
  operator: string,
  holds: (a: unknown, b: unknown) => boolean,
  explain: (a: string, b: string) => string,
): Check {
  return (actual, expected, message) => {
    if (holds(actual, expected)) return;
    raise(message, explain(inspect(actual, { depth: null }), inspect(expected, { depth: null })), {
      actual,
      expected,
      operator,
    });
  };
}

/** These show how the values differ even after a message of the program's own. */
function checkWithDifference(
  operator: string,
  relation: string,
  holds: (a: unknown, b: unknown) => boolean,
): Check {
  return (actual, expected, message) => {
    if (holds(actual, expected)) return;
    const difference = describeDifference(actual, expected);
    const given = typeof message === 'string' ? message + difference : message;
    raise(given, `Expected values to be strictly ${relation}:${difference}`, { actual, expected, operator });
  };
}

const matches = (text: unknown, pattern: unknown): boolean =>
  typeof text === 'string' && (pattern as RegExp).test(text);

const strictChecks = {
  strictEqual: checkWithDifference('strictEqual', 'equal', Object.is),
  notStrictEqual: check(
    'notStrictEqual',
    (a, b) => !Object.is(a, b),
    (a) => `Expected "actual" to be strictly unequal to: ${a}`,
  ),
  deepStrictEqual: checkWithDifference('deepStrictEqual', 'deep-equal', (a, b) => isDeepEqual(a, b, true)),
  notDeepStrictEqual: check(
    'notDeepStrictEqual',
    (a, b) => !isDeepEqual(a, b, true),
    (a) => `Expected "actual" not to be strictly deep-equal to:\n\n${a}\n`,
  ),
  match: check(
    'match',
    matches,
    (a, b) => `The input did not match the regular expression ${b}. Input:\n\n${a}\n`,
  ),
  doesNotMatch: check(
    'doesNotMatch',
    (a, b) => !matches(a, b),
    (a, b) => `The input was expected to not match the regular expression ${b}. Input:\n\n${a}\n`,
  ),
};

const looseChecks = {
  equal: check('==', looselyEqual, (a, b) => `${a} == ${b}`),
  notEqual: check(
    '!=',
    (a, b) => !looselyEqual(a, b),
    (a, b) => `${a} != ${b}`,
  ),
  deepEqual: check(
    'deepEqual',
    (a, b) => isDeepEqual(a, b, false),
    (a, b) => `Expected values to be loosely deep-equal:\n\n${a}\n\nshould loosely deep-equal\n\n${b}`,
  ),
  notDeepEqual: check(
    'notDeepEqual',
    (a, b) => !isDeepEqual(a, b, false),
    (a) => `Expected "actual" not to be loosely deep-equal to:\n\n${a}`,
  ),
};

/** `expected` is a class, a predicate, a regular expression, or an object whose properties must match. */
function fits(error: unknown, expected: unknown): boolean {
  if (expected instanceof RegExp) return expected.test(String(error));
  if (isCallback(expected)) {
    const isErrorClass = expected === (Error as unknown) || expected.prototype instanceof Error;
    return isErrorClass ? error instanceof expected : expected(error) === true;
  }
  if (!isObject(expected)) return true;
  const keys = [...Object.keys(expected), ...(expected instanceof Error ? ['name', 'message'] : [])];
  const fitsAt = (key: string): boolean => {
    const [actual, wanted] = [(error as Record<string, unknown>)[key], expected[key]];
    return (wanted instanceof RegExp && matches(actual, wanted)) || isDeepEqual(actual, wanted, true);
  };
  return isObject(error) && keys.every(fitsAt);
}

type Thrown = { readonly error: unknown } | null;

function expectThrown(noun: string, thrown: Thrown, expected: unknown, message: unknown): void {
  const given = typeof expected === 'string' ? expected : message;
  const comparison = {
    actual: thrown?.error,
    expected,
    operator: noun === 'exception' ? 'throws' : 'rejects',
  };
  const name = isObject(expected) && expected.name ? ` (${String(expected.name)})` : '';
  if (!thrown)
    raise(undefined, `Missing expected ${noun}${name}${given ? `: ${String(given)}` : '.'}`, comparison);
  if (fits(thrown.error, expected)) return;
  raise(
    given,
    `The ${noun} did not match ${inspect(expected)}. Received:\n\n${String(thrown.error)}\n`,
    comparison,
  );
}

function expectNothing(noun: string, thrown: Thrown): void {
  if (!thrown) return;
  const message = isObject(thrown.error) ? thrown.error.message : undefined;
  raise(undefined, `Got unwanted ${noun}.\nActual message: "${String(message)}"`, { actual: thrown.error });
}

function attempt(action: unknown): Thrown {
  const callback = requireCallback(action, 'fn');
  try {
    callback();
    return null;
  } catch (error) {
    return { error: machine.caught(error) };
  }
}

function attemptAsync(api: string, action: unknown, judge: (thrown: Thrown) => void): unknown {
  function* settle(): Routine<Thrown> {
    const promise = isCallback(action) ? action() : action;
    try {
      yield awaitValue(promise);
      return null;
    } catch (error) {
      return { error: machine.caught(error) };
    }
  }
  return runAsync(api, function* () {
    judge((yield awaitValue(runAsync(api, settle))) as Thrown);
  });
}

function ok(value: unknown, message?: unknown): void {
  if (!value)
    raise(message, 'The expression evaluated to a falsy value', {
      actual: value,
      expected: true,
      operator: '==',
    });
}

const common = {
  ...strictChecks,
  AssertionError,
  ok: (value: unknown, message?: unknown): void => ok(value, message),
  fail: (message?: unknown): never => raise(message, 'Failed', { operator: 'fail' }),
  ifError(value: unknown): void {
    if (value === null || value === undefined) return;
    const shown = value instanceof Error ? value.message : inspect(value);
    raise(undefined, `ifError got unwanted exception: ${shown}`, {
      actual: value,
      expected: null,
      operator: 'ifError',
    });
  },
  throws: (action: unknown, expected?: unknown, message?: unknown): void =>
    expectThrown('exception', attempt(action), expected, message),
  doesNotThrow: (action: unknown): void => expectNothing('exception', attempt(action)),
  rejects: (action: unknown, expected?: unknown, message?: unknown): unknown =>
    attemptAsync('assert.rejects', action, (thrown) => expectThrown('rejection', thrown, expected, message)),
  doesNotReject: (action: unknown): unknown =>
    attemptAsync('assert.doesNotReject', action, (thrown) => expectNothing('rejection', thrown)),
};

export const strictAssertModule = Object.assign(
  (value: unknown, message?: unknown): void => ok(value, message),
  common,
  {
    equal: strictChecks.strictEqual,
    notEqual: strictChecks.notStrictEqual,
    deepEqual: strictChecks.deepStrictEqual,
    notDeepEqual: strictChecks.notDeepStrictEqual,
  },
);

export const assertModule = Object.assign(ok, common, looseChecks, { strict: strictAssertModule });
