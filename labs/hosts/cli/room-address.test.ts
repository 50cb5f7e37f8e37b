import { expect, test } from 'vitest';
import { announce, originOf, roomHosts } from './room-address';

const at = (address, internal = false) => ({
  address,
  internal,
  family: address.includes(':') ? 'IPv6' : 'IPv4',
});
const unplugged = { lo: [at('127.0.0.1', true), at('::1', true)] };
const laptop = {
  ...unplugged,
  docker0: [at('172.17.0.1')],
  utun3: [at('10.8.0.2')],
  en5: [at('169.254.7.7')],
  en0: [at('fe80::1'), at('2001:db8::5'), at('192.168.1.23')],
};

test.each([
  ['0.0.0.0', laptop, ['192.168.1.23', '169.254.7.7', '172.17.0.1', '10.8.0.2']],
  ['::', laptop, ['192.168.1.23', '2001:db8::5', '169.254.7.7', '172.17.0.1', '10.8.0.2']],
  ['0.0.0.0', unplugged, []],
  ['10.8.0.2', laptop, ['10.8.0.2']],
  ['laptop.test', laptop, ['laptop.test']],
  ['127.0.0.1', laptop, []],
  ['localhost', laptop, []],
  ['::1', laptop, []],
])('the room’s hosts when listening on %s', (host, interfaces, expected) => {
  expect(roomHosts(host, interfaces)).toEqual(expected);
});

test('the announcement leads with an address that can be opened', () => {
  const say = (host, interfaces) =>
    announce(host, roomHosts(host, interfaces), (name) => `${originOf(name, 3000)}/`);
  expect(say('0.0.0.0', laptop)).toMatch(
    /^Awaitable is at http:\/\/192\.168\.1\.23:3000\/\n.*\n.*--room.*10\.8\.0\.2$/,
  );
  expect(say('0.0.0.0', unplugged)).toMatch(/localhost:3000\/\n.*no network/);
  expect(say('::1', laptop)).toBe('Awaitable is at http://[::1]:3000/');
});
