const depth = (n) => (n === 0 ? 0 : 1 + depth(n - 1));
function isEven(n) {
  return n === 0 || isOdd(n - 1);
}
function isOdd(n) {
  return n !== 0 && isEven(n - 1);
}
class Link {
  constructor(next) {
    this.next = next;
  }
  size() {
    return 1 + (this.next?.size() ?? 0);
  }
}
let list = null;
for (let i = 0; i < 2500; i++) list = new Link(list);
async function countDown(n) {
  return n === 0 ? 'lift-off' : await countDown(n - 1);
}
function fall(n) {
  if (n === 0) throw new Error('bottom');
  try {
    return fall(n - 1);
  } finally {
    if (n === 2) console.log('unwinding');
  }
}
try {
  fall(3);
} catch (error) {
  console.log(error.message, depth(2500), isEven(2501), list.size(), await countDown(2100));
}
