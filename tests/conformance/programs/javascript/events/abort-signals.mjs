const user = new AbortController();
const timeout = AbortSignal.timeout(20);
const either = AbortSignal.any([user.signal, AbortSignal.any([timeout])]);
timeout.onabort = (event) => console.log(event.type, 'dependents are marked first:', either.aborted);
either.addEventListener('abort', () => {
  const { name, message, code } = either.reason;
  console.log(name, message, code, either.reason instanceof DOMException, either.reason instanceof Error);
});
AbortSignal.timeout(2000).onabort = () => console.log('never: it does not keep the process alive');
console.log(user, AbortSignal.any([AbortSignal.abort(7)]).reason);
setTimeout(() => {
  user.abort();
  console.log(String(user.signal.reason), user.signal, either.reason.name);
}, 120);
