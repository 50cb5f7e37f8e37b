import type { NetworkInterfaceInfo } from 'node:os';
import { isLoopback } from '../room';

type Interfaces = NodeJS.Dict<readonly Pick<NetworkInterfaceInfo, 'address' | 'family' | 'internal'>[]>;

const EVERY_ADDRESS = ['0.0.0.0', '::'];
/** Bridges for containers and virtual machines, and VPN tunnels: the people in the room are not on these. */
const VIRTUAL = /^(docker|br-|bridge|veth|virbr|vbox|virtualbox|vmnet|vmware|u?tun|tap|wg|tailscale|zt)/i;
const PRIVATE = /^(10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.)/;
const IPV4_LINK_LOCAL = /^169\.254\./;
/** A browser cannot open such an address, which needs a zone. */
const IPV6_LINK_LOCAL = /^fe[89ab]/i;

function unlikelihood(name: string, address: string): number {
  if (VIRTUAL.test(name)) return 4;
  if (IPV4_LINK_LOCAL.test(address)) return 3;
  if (address.includes(':')) return 2;
  return PRIVATE.test(address) ? 0 : 1;
}

/** The hosts by which other machines may reach a server that listens on `host`, the likeliest first. */
export function roomHosts(host: string, interfaces: Interfaces): string[] {
  if (!EVERY_ADDRESS.includes(host)) return isLoopback(host) ? [] : [host];
  return Object.entries(interfaces)
    .flatMap(([name, addresses = []]) => addresses.map((each) => ({ name, ...each })))
    .filter(({ address, internal }) => !internal && !IPV6_LINK_LOCAL.test(address))
    .filter(({ family }) => family === 'IPv4' || host === '::')
    .sort((a, b) => unlikelihood(a.name, a.address) - unlikelihood(b.name, b.address))
    .map(({ address }) => address);
}

export function originOf(host: string, port: number): string {
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** What `serve` prints. */
export function announce(host: string, rooms: readonly string[], urlOf: (host: string) => string): string {
  const [room, ...others] = rooms;
  if (!room) {
    if (!EVERY_ADDRESS.includes(host)) return `Awaitable is at ${urlOf(host)}`;
    return `Awaitable is at ${urlOf('localhost')}\nThis machine is on no network, so nobody else can reach it. Join one and start again.`;
  }
  const lines = [`Awaitable is at ${urlOf(room)}`, 'That is the room’s address: links and QR codes use it.'];
  if (others.length > 0)
    lines.push(`If the room cannot reach it, try --room with one of: ${others.join(', ')}`);
  return lines.join('\n');
}
