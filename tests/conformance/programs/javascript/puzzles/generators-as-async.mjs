function run(generator) {
  return new Promise((resolve, reject) => {
    const steps = generator();
    (function step(how, sent) {
      let result;
      try {
        result = steps[how](sent);
      } catch (error) {
        return reject(error);
      }
      if (result.done) return resolve(result.value);
      Promise.resolve(result.value).then((value) => step('next', value), (error) => step('throw', error));
    })('next');
  });
}
run(function* () {
  try {
    yield Promise.reject(1);
  } catch (error) {
    return yield error + 1;
  }
}).then((value) => console.log('generator', value));
(async () => {
  try {
    await Promise.reject(1);
  } catch (error) {
    return await (error + 1);
  }
})().then((value) => console.log('async', value));
