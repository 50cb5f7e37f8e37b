const target = new EventTarget();
const controller = new AbortController();
const listener = (event) => console.log('plain', event.detail, event.target === target);
const removed = () => console.log('never: removed during dispatch');
target.addEventListener('ping', listener);
target.addEventListener('ping', listener);
target.addEventListener('ping', () => target.removeEventListener('ping', removed), { once: true });
target.addEventListener('ping', removed);
target.addEventListener('ping', { handleEvent: (event) => event.preventDefault() }, { signal: controller.signal });
console.log(target.dispatchEvent(new CustomEvent('ping', { detail: 1, cancelable: true })));
controller.abort();
console.log(target.dispatchEvent(new CustomEvent('ping', { cancelable: true })));
process.on('uncaughtException', (error) => console.log('later:', error.message));
target.addEventListener('bad', () => {
  throw new Error('listener');
});
target.addEventListener('bad', (event) => event.stopImmediatePropagation());
target.addEventListener('bad', () => console.log('never: stopped'));
console.log(target.dispatchEvent(new Event('bad')), target);
