// Seeded C# programs that print the type and value of random expressions, one to a line.
import { below, seeded } from '../../labs/checker/seeded';
import { programJob } from '../../labs/hosts/jobs';
import type { Subject } from '../oracle/subjects';

const EXPRESSIONS_PER_PROGRAM = 400;
const RECORDED_SEEDS = [1, 2, 3];

const SAMPLES = {
  sbyte: ['-128', '-1', '5', '127'],
  byte: ['0', '3', '200', '255'],
  short: ['-32768', '-7', '300', '32767'],
  ushort: ['0', '9', '40000', '65535'],
  char: ["'a'", "'0'", "'~'", "'Z'"],
  int: ['int.MinValue', '-1', '0', '7', '123456789', 'int.MaxValue'],
  uint: ['0', '6', '3000000000', 'uint.MaxValue'],
  long: ['long.MinValue', '-1', '11', '9007199791611905', 'long.MaxValue'],
  ulong: ['0', '13', '10000000000000000000', 'ulong.MaxValue'],
  float: ['-0f', '0.1f', '-2.5f', '16777216f', '3e38f', 'float.NaN'],
  double: [
    '0',
    '0.1',
    '-1.5',
    '2.5',
    '1234.5678',
    '4294967296.5',
    '1e-7',
    '1e300',
    'double.NegativeInfinity',
  ],
  decimal: ['0m', '0.10m', '-2.5m', '1234.5678m', '3m', 'decimal.MaxValue'],
};

type Numeric = keyof typeof SAMPLES;

const TYPES = Object.keys(SAMPLES) as Numeric[];
const FRACTIONAL: Numeric[] = ['float', 'double', 'decimal'];
const SIGNED: Numeric[] = ['sbyte', 'short', 'int', 'long'];
const LITERALS = { long: '5L', uint: '3u', ulong: '9UL', float: '1.5f', double: '0.25', decimal: '2.50m' };
const FORMATS = ['', ':F0', ':F2', ':N1', ':E3', ':G4', ':P1', ':0.##', ':#,##0.00', ':000', ',12', ',-9:F1'];
const INTEGER_FORMATS = [':D5', ':X', ':x4', ':B8'];

interface Term {
  text: string;
  type: Numeric;
  isNullable: boolean;
}

/** Binary numeric promotion; null where C# has no operator for the pair. */
function promote(left: Numeric, right: Numeric): Numeric | null {
  const has = (...types: Numeric[]) => types.includes(left) || types.includes(right);
  if (has('decimal')) return has('float', 'double') ? null : 'decimal';
  if (has('double', 'float')) return has('double') ? 'double' : 'float';
  if (has('ulong')) return has(...SIGNED) ? null : 'ulong';
  if (has('long') || (has('uint') && has(...SIGNED))) return 'long';
  return has('uint') ? 'uint' : 'int';
}

function castTo(type: Numeric, { text, isNullable }: Term): Term {
  return { text: `((${type}${isNullable ? '?' : ''})${text})`, type, isNullable };
}

/** Every term reads a variable, so the compiler can neither fold it nor refuse it for overflowing. */
class ExpressionWriter {
  private readonly random;
  private names = 0;

  constructor(seed: number) {
    this.random = seeded(seed, 'draws');
  }

  expression(): string {
    return this.choose(
      () => this.number(3).text,
      () => this.number(2).text,
      () => `checked(${this.number(2).text})`,
      () => this.condition(2),
      () => this.interpolation(),
      () => this.compoundAssignment(),
    );
  }

  private pick<T>(options: readonly T[]): T {
    return options[below(this.random, options.length)];
  }

  private choose<T>(...options: (() => T)[]): T {
    return this.pick(options)();
  }

  private variable(type = this.pick(TYPES)): Term {
    const index = below(this.random, SAMPLES[type].length);
    if (this.random() > 0.15) return { text: `${type}${index}`, type, isNullable: false };
    return { text: `${type}${this.pick(['Some', 'Some', 'None'])}`, type, isNullable: true };
  }

  private number(depth: number): Term {
    if (depth === 0) return this.variable();
    const inner = () => this.number(below(this.random, depth));
    return this.choose(
      () => this.binary(this.pick(['+', '-', '*', '/', '%']), inner(), inner()),
      () => this.binary(this.pick(['+', '-', '*', '/', '%']), inner(), this.literal()),
      () => this.binary(this.pick(['&', '|', '^']), this.integral(inner()), this.integral(inner())),
      () => this.shift(this.integral(inner())),
      () => this.unary(inner()),
      () => castTo(this.pick(TYPES), inner()),
      () => castTo(this.pick(TYPES), inner()),
      () => this.withoutNull(inner()),
      () => this.conditional(depth - 1, inner()),
    );
  }

  private literal(): Term {
    const [type, text] = this.pick(Object.entries(LITERALS));
    return { text, type: type as Numeric, isNullable: false };
  }

  private integral(term: Term): Term {
    return FRACTIONAL.includes(term.type) ? castTo(this.pick(['int', 'long', 'uint'] as const), term) : term;
  }

  private binary(operator: string, first: Term, right: Term): Term {
    const left = promote(first.type, right.type) ? first : castTo(right.type, first);
    const isNullable = left.isNullable || right.isNullable;
    return {
      text: `(${left.text} ${operator} ${right.text})`,
      type: promote(left.type, right.type),
      isNullable,
    };
  }

  private shift(term: Term): Term {
    const count = this.pick(['1', '7', '31', '33', '64', 'int1', 'int3', 'byte2']);
    const text = `(${term.text} ${this.pick(['<<', '>>', '>>>'])} ${count})`;
    return { ...term, text, type: promote(term.type, term.type) };
  }

  private unary(term: Term): Term {
    const operators = [
      '+',
      ...(term.type === 'ulong' ? [] : ['-']),
      ...(FRACTIONAL.includes(term.type) ? [] : ['~']),
    ];
    const operator = this.pick(operators);
    const type = promote(term.type, operator === '-' ? 'int' : term.type);
    return { ...term, text: `(${operator}${term.text})`, type };
  }

  private withoutNull(term: Term): Term {
    if (!term.isNullable) return term;
    const { text, type } = term;
    const forms = [`(${text} ?? ${type}1)`, `${text}.GetValueOrDefault()`, `((${type})${text})`];
    return { text: this.pick(forms), type, isNullable: false };
  }

  private conditional(depth: number, term: Term): Term {
    const other = `${term.type}2`;
    const text = this.choose(
      () => `(${this.condition(depth)} ? ${term.text} : ${other})`,
      () =>
        `(${this.withoutNull(this.variable('int')).text} switch { ${this.pattern('int')} => ${term.text}, var _ when int3 > 0 => ${other}, _ => default })`,
    );
    return { ...term, text };
  }

  /** Never one that always or never matches, which the compiler would refuse. */
  private pattern(type: Numeric): string {
    const at = (value: number) => `(${type})${value}`;
    return this.pick([
      `> ${at(5)}`,
      `<= ${at(7)}`,
      `>= ${at(3)} and < ${at(100)}`,
      `not ${at(0)}`,
      `${at(0)} or ${at(7)} or > ${at(120)}`,
      `not (< ${at(2)} or > ${at(99)})`,
    ]);
  }

  private condition(depth: number): string {
    const term = this.number(depth);
    const name = `n${this.names++}`;
    const tested = this.pick([term.type, this.pick(TYPES)]);
    return this.choose(
      () => this.binary(this.pick(['==', '!=', '<', '<=', '>', '>=']), term, this.number(depth)).text,
      () => `(${term.text} is ${this.pattern(term.type)})`,
      () => `((object)${term.text} is ${tested} ${name} && ${name} is ${this.pattern(tested)})`,
      () => `(((object)${term.text})?.Equals(${this.variable(tested).text}) ?? false)`,
      () =>
        depth > 0
          ? `(${this.condition(depth - 1)} ${this.pick(['&&', '||', '^', '=='])} !${this.condition(0)})`
          : '(int3 > 0)',
    );
  }

  private interpolation(): string {
    const drawn = this.number(1);
    const term = drawn.type === 'char' ? castTo('int', drawn) : drawn;
    const formats = FRACTIONAL.includes(term.type) ? FORMATS : [...FORMATS, ...INTEGER_FORMATS];
    return `$"[{${term.text}${this.pick(formats)}}]"`;
  }

  private compoundAssignment(): string {
    const target = this.variable();
    const operators = [
      '+=',
      '-=',
      '*=',
      '/=',
      '%=',
      ...(FRACTIONAL.includes(target.type) ? [] : ['&=', '|=', '^=']),
    ];
    const change = this.choose(
      () => `x ${this.pick(operators)} ${this.withoutNull(this.variable(target.type)).text}`,
      () => this.pick(['x++', 'x--', '++x', '--x']),
    );
    return `{ var x = ${target.text}; var y = ${this.pick(['checked', 'unchecked'])}(${change}); return Text(x) + Text(y); }`;
  }
}

export function randomExpressions(seed: number): string[] {
  const writer = new ExpressionWriter(seed);
  return Array.from({ length: EXPRESSIONS_PER_PROGRAM }, () => writer.expression());
}

export function expressionSubject(seed: number): Subject {
  const variables = TYPES.flatMap((type) => [
    `${type} ${SAMPLES[type].map((value, index) => `${type}${index} = ${value}`).join(', ')};`,
    `${type}? ${type}Some = ${type}2, ${type}None = null;`,
  ]);
  const text = `${variables.join('\n')}
${randomExpressions(seed)
  .map((expression) => `Show(() => ${expression});`)
  .join('\n')}

static string Text<T>(T value) => value is char code ? $"char {(int)code};" : $"{value?.GetType().Name} {value};";
static void Show<T>(Func<T> compute)
{
    try { Console.WriteLine(Text(compute())); }
    catch (Exception e) { Console.WriteLine(e.GetType().Name); }
}
`;
  return {
    id: `expressions/seed-${seed}`,
    job: programJob('csharp', 'expressions.cs', text),
    claim: 'race-free',
  };
}

export function recordedExpressionSubjects(): (Subject & { seed: number })[] {
  return RECORDED_SEEDS.map((seed) => ({ ...expressionSubject(seed), seed }));
}
