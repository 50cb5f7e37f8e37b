function hoisted() {
  console.log(typeof name, twice());
  var name = 1;
  function name() {}
  function twice() { return 'first'; }
  function twice() { return 'second'; }
  return typeof name;
}
console.log(hoisted());
for (const n of [1, 2]) {
  class Box {
    #value = n;
    async read() { return this.#value; }
  }
  console.log(await new Box().read());
}
function countTo(n) {
  return async function self(left) { return left ? self(left - 1) : n; };
}
console.log(await countTo(1)(2), await countTo(2)(2));
try {
  (function forever() { forever(); })();
} catch (error) {
  console.log(error.name, error.message);
}
