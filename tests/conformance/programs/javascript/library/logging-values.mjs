class Point {
  x = 1;
  get y() {
    return 2;
  }
}
const circular = { name: 'loop' };
circular.self = circular;
console.log('%s is %d%% %o', 'it', 99.5, [1], 'extra', -0, 10n, Symbol('s'), null, undefined);
console.log(new Point(), Point, circular, [, 1], new Set(['a']), new Date(0), /x/g, () => {}, async function named() {});
console.log(Array.from({ length: 30 }, (_, i) => i * i), { [Symbol('k')]: 1, 'a-b': "it's" }, Object.create(null));
console.log(new Map([[1, 2]]).keys(), new Set([1]).values(), new Uint8Array(2), (function* () {})(), new WeakMap());
console.group('group');
console.info({ a: 1 }, 'two\nlines');
console.count();
console.count();
console.groupEnd();
console.table([{ a: 1, b: 'x' }, { a: 22 }]);
console.table(['x']);
console.dir({ a: { b: { c: { d: 1 } } } }, { depth: null });
console.error('not on standard output');
console.log();
