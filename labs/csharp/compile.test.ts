import { describe, expect, test } from 'vitest';
import { bundledLanguage } from '../../tests/oracle/bundled';
import { explore } from '../checker/explore';
import { createJudge } from '../checker/judge';
import { DEFAULT_SETTINGS } from '../core/program';
const compileCSharp = bundledLanguage('csharp').compile;

const filesOf = (text) => [{ name: 'Program.cs', text, role: 'learner' }];

function compile(text) {
  const { program, diagnostics } = compileCSharp(filesOf(text));
  expect(diagnostics.filter(({ severity }) => severity !== 'warning')).toEqual([]);
  return program;
}

const run = (program) => program.run({ pick: () => 0, draw: () => 0 }, DEFAULT_SETTINGS, false);

/** What it prints, or how it fails, over many schedules. */
function outcomes(text) {
  const rig = { program: compile(text), settings: DEFAULT_SETTINGS, judge: createJudge(filesOf(text), []) };
  const found = explore(rig, { schedules: 300 }).outcomes;
  return [...new Set(found.map(({ output, failure }) => failure?.kind ?? output.trim()))].sort();
}

test('an exception filter reads and sets the variables around it', () => {
  const program = compile(`
    Console.WriteLine(new Box<int>().Try<string>(3));
    class Box<T> {
      int hits;
      public string Try<U>(int given) {
        var tries = 0;
        bool Accepts(int count) => count == given;
        try { try { throw new Exception("7"); } finally { Console.WriteLine(tries); } }
        catch when (Accepts(tries += 2)) { return "first"; }
        catch (Exception e) when (Accepts(++tries) && ++hits > 0 && typeof(U) != typeof(T) && int.TryParse(e?.Message, out var n)) {
          return $"{e.Message} {n} {tries} {hits}";
        }
      }
    }`);
  expect(run(program).output).toBe('3\n7 7 3 1\n');
});

describe('two threads that each add one', () => {
  const twice = (declaration, update, total) => `
    ${declaration}
    void Work() { ${update} }
    await Task.WhenAll(Task.Run(Work), Task.Run(Work));
    Console.WriteLine(${total});
    static void Add(ref int total) => total++;
    class Box { public int Field; public int Property { get; set; } public static int Static; public Pair Pair; }
    struct Pair { public int First; public void Bump() => First++; }`;

  test.each([
    ['a captured variable', 'var n = 0;', 'n++;', 'n'],
    ['a field', 'var box = new Box();', 'box.Field += 1;', 'box.Field'],
    ['an auto-property', 'var box = new Box();', 'box.Property++;', 'box.Property'],
    ['a static field', '', 'Box.Static++;', 'Box.Static'],
    ['an array element', 'var cells = new int[1];', 'cells[0]++;', 'cells[0]'],
    ['a ref parameter', 'var n = 0;', 'Add(ref n);', 'n'],
    ["a struct's field", 'var box = new Box();', 'box.Pair.Bump();', 'box.Pair.First'],
    ['a list item', 'List<int> list = [0];', 'list[0]++;', 'list[0]'],
  ])('can lose an update to %s', (_, ...parts) => {
    expect(outcomes(twice(...parts))).toEqual(['1', '2']);
  });

  test.each([
    ['under a monitor', 'var n = 0; var gate = new object();', 'lock (gate) n++;', 'n'],
    ['under a Lock', 'var n = 0; var gate = new Lock();', 'lock (gate) n++;', 'n'],
    [
      'with Interlocked',
      'var box = new Box();',
      'Interlocked.Increment(ref box.Pair.First);',
      'box.Pair.First',
    ],
  ])('lose none %s', (_, ...parts) => {
    expect(outcomes(twice(...parts))).toEqual(['2']);
  });
});

test('handlers added to an event from two threads are both kept', () => {
  const text = `
    void Subscribe() => Source.Raised += () => Console.Write("x");
    await Task.WhenAll(Task.Run(Subscribe), Task.Run(Subscribe));
    Source.Raise();
    static class Source { public static event Action Raised; public static void Raise() => Raised(); }`;
  expect(outcomes(text)).toEqual(['xx']);
});

test('a static constructor runs once, and other threads wait for it', () => {
  const text = `
    void Read() => Console.Write(Slow.Value);
    await Task.WhenAll(Task.Run(Read), Task.Run(Read));
    class Slow { public static int Value; static Slow() { Thread.Sleep(5); Value++; } }`;
  expect(outcomes(text)).toEqual(['11']);
});

test('a static constructor that waits for a thread which needs its type deadlocks', () => {
  const text = `
    Console.Write(Stuck.Value);
    class Stuck {
      public static int Value;
      static Stuck() { var thread = new Thread(() => Value = 1); thread.Start(); thread.Join(); }
    }`;
  expect(outcomes(text)).toEqual(['deadlock']);
});

test('no static state survives from one run to the next', () => {
  const program = compile(`
    Console.Write($"{++Plain.Count} {++Generic<int>.Count}");
    class Plain { public static int Count = 10; }
    class Generic<T> { public static int Count; }`);
  expect([run(program).output, run(program).output]).toEqual(['11 1', '11 1']);
});

describe('a loop', () => {
  test.each([
    ['that counts in a local', 'var i = 0; while (i < 5000) i++;'],
    ['that counts in a field', 'while (S.N < 5000) S.N++;'],
    ['that counts in a callee', 'while (S.Next() < 5000) { }'],
    [
      'whose exit depends on another local',
      'var i = 0; var done = false; while (!done) { i++; done = i == 5000; }',
    ],
    ['that steps a struct', 'var p = (X: 0, Y: 0); while (p.X < 5000) p.X++;'],
    ['that ends by throwing', 'var a = new int[5000]; var i = 0; try { while (true) _ = a[i++]; } catch { }'],
  ])('%s is not taken for a spin', (_, loop) => {
    const text = `${loop} Console.Write("done"); static class S { public static int N; public static int Next() => ++N; }`;
    expect(run(compile(text))).toMatchObject({ output: 'done', failure: null, warnings: [] });
  });

  test('that stores the same value for ever is a spin', () => {
    const text = 'while (!S.Done) S.Busy = true; static class S { public static bool Done, Busy; }';
    expect(run(compile(text)).failure).toMatchObject({ kind: 'spin', at: { line: 1 } });
  });
});

test('a for loop that counts its turns while it waits is still seen to spin', () => {
  const text =
    'var done = false; _ = Task.Delay(50).ContinueWith(_ => done = true); for (var i = 0; !done; i++) { }';
  expect(run(compile(text)).activities.map(({ kind }) => kind)).toContain('spin');
});

test('a thread that a base constructor starts can see a readonly field before it is set', () => {
  const text = `
    new Derived().Worker.Join();
    abstract class Base {
      public readonly Thread Worker;
      protected Base() { var thread = new Thread(Run); Worker = thread; thread.Start(); }
      protected abstract void Run();
    }
    class Derived : Base {
      readonly int size;
      public Derived() { size = 7; }
      protected override void Run() => Console.Write(size);
    }`;
  expect(outcomes(text)).toEqual(['0', '7']);
});
