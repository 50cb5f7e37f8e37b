async function* numbers() {
  try {
    console.log('got', yield 1);
    yield Promise.resolve(2);
    yield 3;
  } catch (error) {
    yield `caught ${error}`;
  } finally {
    await null;
    yield 'cleaning';
  }
}
const show = (label) => [(result) => console.log(label, result), (error) => console.log(label, 'threw', error)];
const first = numbers();
for (const how of ['next', 'next', 'return', 'next', 'next']) first[how](how).then(...show(`first ${how}`));
const second = numbers();
for (const how of ['next', 'throw', 'next', 'throw']) second[how](how).then(...show(`second ${how}`));
numbers().return(Promise.resolve('unstarted')).then(...show('third'));
console.log(first, String(first));
