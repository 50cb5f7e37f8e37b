class Logged extends Promise {
  constructor(executor) {
    console.log('construct');
    super(executor);
  }
  then(...handlers) {
    console.log('then');
    return super.then(...handlers);
  }
}
const logged = Logged.resolve(1);
console.log(logged, logged.finally(() => {}) instanceof Logged, Promise.resolve(logged) === logged);
console.log(await logged, await Logged.all([logged]));
class Plain extends Promise {
  static get [Symbol.species]() {
    return Promise;
  }
}
console.log(Plain.resolve().then() instanceof Plain, Plain.withResolvers().promise instanceof Plain);
