import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { ROOM_HEADER } from '../room';
import { cacheControl, SECURITY_HEADERS } from './headers';
import { Refusal } from './refusal';
import { announce, originOf, roomHosts } from './room-address';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  /** The name or address by which other machines reach this one, where that is not `host`. */
  readonly room?: string;
}

/** A site built with BASE_PATH names it in the address of each of its scripts. */
function basePathOf(page: string): string {
  return /(?:src|href)="([^"]*?)\/_next\//.exec(page)?.[1] ?? '';
}

function siteListener(folder: string, notFoundPage: string, room: string | null): RequestListener {
  const basePath = basePathOf(notFoundPage);
  const serveFile = sirv(folder, {
    // Without this sirv lists the folder once, and a file that a new build has removed ends the process.
    dev: true,
    etag: true,
    gzip: true,
    brotli: true,
    setHeaders: (response, path) => response.setHeader('Cache-Control', cacheControl(path)),
  });
  return (request, response) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    if (room) response.setHeader(ROOM_HEADER, room);
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }
    const notFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFoundPage);
    };
    const { url = '/' } = request;
    if (url.startsWith(`${basePath}/`)) {
      request.url = url.slice(basePath.length);
      // sirv misreads some ranges and throws on others. A server may always send the whole file instead.
      delete request.headers.range;
      serveFile(request, response, notFound);
    } else if (url === '/' || url === basePath) {
      response.writeHead(302, { Location: `${basePath}/` }).end();
    } else {
      notFound();
    }
  };
}

function explainListenFault({ code, message }: NodeJS.ErrnoException, { port, host }: ServeOptions): string {
  if (code === 'EADDRINUSE') return `Port ${port} is already in use. Choose another with --port.`;
  if (code === 'EACCES')
    return `You are not allowed to listen on port ${port}. Choose a higher one with --port.`;
  return `Cannot listen on ${host}, which must be an address of this machine (${message}).`;
}

export async function serveSite(folder: string, options: ServeOptions): Promise<Server> {
  if (!existsSync(join(folder, '404.html')))
    throw new Refusal('The site is not built. Run "npm run build" first.');
  const server = createServer().listen(options.port, options.host);
  try {
    await once(server, 'listening');
  } catch (fault) {
    throw new Refusal(explainListenFault(fault as NodeJS.ErrnoException, options));
  }
  const { port } = server.address() as AddressInfo;
  const notFoundPage = readFileSync(join(folder, '404.html'), 'utf8');
  const rooms = options.room ? [options.room] : roomHosts(options.host, networkInterfaces());
  server.on('request', siteListener(folder, notFoundPage, rooms[0] ? originOf(rooms[0], port) : null));
  console.error(
    announce(options.host, rooms, (host) => `${originOf(host, port)}${basePathOf(notFoundPage)}/`),
  );
  return server;
}
