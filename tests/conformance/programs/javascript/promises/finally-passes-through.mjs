const ticks = async () => {
  for (let i = 0; i < 8; i++) console.log('tick', await i);
};
ticks();
Promise.resolve(1).finally(() => 2).then((value) => console.log('kept', value));
Promise.reject(3).finally(async () => 4).catch((reason) => console.log('kept', reason));
Promise.resolve(5).finally(() => Promise.reject(6)).catch((reason) => console.log('replaced', reason));
Promise.resolve(7).then(8).then(Promise.resolve(9)).finally(10).then(console.log);
