// A formatter reads the same clock as Date, and DOMException names its codes.
const year = Intl.DateTimeFormat(undefined, { year: 'numeric' });
const thisYear = String(new Date().getFullYear());
console.log(year.format() === thisYear, year.formatToParts()[0].value === thisYear);
console.log([0, 1e12].map((time) => new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' }).format(time)));
console.log((1234.5).toLocaleString(), (1234.5).toLocaleString('de-DE'));

const { reason } = AbortSignal.abort();
console.log(reason.code === DOMException.ABORT_ERR, reason.TIMEOUT_ERR);
