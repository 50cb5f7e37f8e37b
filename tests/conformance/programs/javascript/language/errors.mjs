class HttpError extends Error {
  constructor(status, options) {
    super(`status ${status}`, options);
    this.name = this.constructor.name;
    this.status = status;
    Error.captureStackTrace(this, HttpError);
  }
}
const error = new HttpError(503, { cause: 'overload' });
console.log(String(error), error.cause, { ...error }, typeof error.stack, JSON.stringify(error));
const user = { profile: null };
const attempts = [() => user.profile.name, () => user.load(), () => (user.profile.name = 1), () => early, () => [...user], () => JSON.parse('{')];
for (const attempt of attempts) {
  try {
    attempt();
  } catch ({ name, message }) {
    console.log(name, name === 'SyntaxError' || message);
  }
}
let early;
async function overridden() {
  try {
    await Promise.reject(error);
  } finally {
    return 'finally wins';
  }
}
console.log(await overridden());
