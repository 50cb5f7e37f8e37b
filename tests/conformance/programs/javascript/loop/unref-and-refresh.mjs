const idle = setTimeout(() => console.log('idle'), 200);
setTimeout(() => console.log('refreshed', idle.refresh() === idle), 100);
setTimeout(() => console.log('between'), 250);
setTimeout(() => console.log('unreferenced, but others keep the loop alive'), 20).unref();
const never = setTimeout(() => console.log('never'), 2000).unref();
console.log(never.hasRef(), idle.hasRef(), typeof +idle);
clearTimeout(+setTimeout(() => console.log('cleared by number'), 30));
let fired = 0;
const again = setTimeout(function () {
  console.log('again', ++fired, this === again);
  if (fired < 2) again.refresh();
}, 350);
