for (const delay of ['100', -5, NaN, undefined, 2 ** 31, 1.9, null]) setTimeout(() => console.log(delay), delay);
for (const call of [() => setTimeout('code'), () => queueMicrotask(), () => process.nextTick({}), () => setImmediate(4)]) {
  try {
    call();
  } catch (error) {
    console.log(error.code, String(error));
  }
}
