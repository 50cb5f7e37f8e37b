function* naturals() {
  for (let n = 1; ; n++) yield n;
}
console.log(naturals().filter((n) => n % 2).map((n) => n * n).drop(1).take(3).toArray());
console.log([1, 2, 3].values().reduce((a, b) => a + b), naturals().find((n) => n > 4), Iterator.from([1]).some(Boolean));
console.log(Object.groupBy([1, 2, 3], (n) => (n % 2 ? 'odd' : 'even')), Map.groupBy('abA', (c) => c.toLowerCase()));
const [a, b] = [new Set([1, 2, 3]), new Set([3, 4])];
console.log(a.union(b), a.intersection(b), a.difference(b), a.symmetricDifference(b), a.isSubsetOf(b));
console.log(RegExp.escape('a.b-c d\n'), Error.isError(new TypeError()), [3, 1].toSorted(), structuredClone({ d: new Date(5) }));
try {
  structuredClone(Promise.resolve());
} catch (error) {
  console.log(error.name, error.message);
}
