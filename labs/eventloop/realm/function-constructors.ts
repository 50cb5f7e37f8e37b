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

/** `value.constructor`, which must still tell an async function from the plain one that it was compiled to. */
export function constructorOf(value: object): unknown {
  const kind = machine.siteOf(value)?.kind;
  return kind === 'async'
    ? async.standIn
    : kind === 'asyncGenerator'
      ? asyncGenerator.standIn
      : value.constructor;
}
