for (var i = 0; i < 3; i++) setTimeout(() => console.log('var', i));
for (let j = 0; j < 3; j++) setTimeout(async () => console.log('let', j));
let ticks = 0;
const id = setInterval(
  (word) => {
    console.log(word, ++ticks);
    Promise.resolve().then(() => console.log('after', ticks));
    if (ticks === 3) clearInterval(id);
  },
  100,
  'tick',
);
setTimeout(() => console.log('halfway'), 150);
