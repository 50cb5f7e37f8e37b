// A listener added with `capture` is another one, and only an options object removes it.
const target = new EventTarget();
let calls = 0;
const listener = () => calls++;
function count(after) {
  calls = 0;
  target.dispatchEvent(new Event('ping'));
  console.log(after, calls);
}

target.addEventListener('ping', listener);
target.addEventListener('ping', listener, true);
target.addEventListener('ping', listener, { capture: true });
count('added');
target.removeEventListener('ping', listener);
count('removed plainly');
target.removeEventListener('ping', listener, true);
count('removed with true');
target.removeEventListener('ping', listener, { capture: true });
count('removed with an object');
