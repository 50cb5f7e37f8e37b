const seen = []
let a = 1, b = 2
;[a, b] = [b, a]
for (const key in { x: 1, y: 2 }) seen.push(key)
for (var i = 0, j = 3; i < j; i++, j--) if (i) seen.push('i'); else if (j) seen.push('j'); else;
block: {
  seen.push(hoisted())
  break block
}
function hoisted() { return 'hoisted' }
switch (a) {
  case 2: seen.push('two')
  default: { seen.push('fell') }
}
do seen.push(a--); while (a > 0)
const tag = (parts, ...values) => parts.raw.join('|') + values
const shape = { get area() { return this.side ** 2 }, set area(value) { this.side = Math.sqrt(value) }, side: 1 }
shape.area = 16
;({ a = 5, ...shape.rest } = { q: 1 })
class Counter { static made = 0; static { Counter.made = 10 } constructor() { seen.push(new.target.name) } copy() { return new this.constructor } }
new Counter().copy()
const makers = []
for (let k = 0; k < 2; k++) makers.push(async () => k)
for (const k of [2, 3]) { makers.push(async () => k) }
console.log(seen.join(), tag`a${1}b`, shape, a, Counter.made, await Promise.all(makers.map((make) => make())))
