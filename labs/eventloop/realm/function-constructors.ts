import { machine } from '../kernel/current';
import { refuse } from './shared-objects';

/** The real constructors compile text in the host's global scope, so a program only ever meets these. */
function standIn(name: string, prototype: object): object {
  function constructor(): never {
    return refuse(`The ${name} constructor`);
  }
  return Object.defineProperties(constructor, { name: { value: name }, prototype: { value: prototype } });
}

export const FUNCTION_KINDS = Object.entries({
  Function: function () {},
  GeneratorFunction: function* () {},
  AsyncFunction: async function () {},
  AsyncGeneratorFunction: async function* () {},
}).map(([name, sample]) => {
  const prototype: object = Object.getPrototypeOf(sample);
  return { prototype, standIn: standIn(name, prototype) };
});

const [plain, , async, asyncGenerator] = FUNCTION_KINDS;

export const FunctionStandIn = plain.standIn;

/** An async function is compiled to a plain one, and must still pass for what was written. */
function writtenKind(value: unknown): (typeof FUNCTION_KINDS)[number] | null {
  const kind = machine.siteOf(value)?.kind;
  return kind === 'async' ? async : kind === 'asyncGenerator' ? asyncGenerator : null;
}

for (const kind of [async, asyncGenerator]) {
  Object.defineProperty(kind.standIn, Symbol.hasInstance, {
    value: (value: unknown) => writtenKind(value) === kind,
  });
}

export function isAsyncFunction(value: unknown): boolean {
  return writtenKind(value) !== null;
}

/** `value.constructor`. */
export function constructorOf(value: object): unknown {
  return writtenKind(value)?.standIn ?? value.constructor;
}

/** The prototype that an async function would have had; null for any other value. */
export function asyncPrototypeOf(value: unknown): object | null {
  return writtenKind(value)?.prototype ?? null;
}
