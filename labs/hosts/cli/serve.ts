import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { cacheControl, SECURITY_HEADERS } from './headers';
import { Refusal } from './refusal';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
}

function siteListener(folder: string): RequestListener {
  const notFoundPage = readFileSync(join(folder, '404.html'));
  // sirv lists the folder once and serves only what it listed, so no path can lead out of it.
  const serveFile = sirv(folder, {
    etag: true,
    gzip: true,
    brotli: true,
    setHeaders: (response, path) => response.setHeader('Cache-Control', cacheControl(path)),
  });
  return (request, response) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }
    serveFile(request, response, () => {
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFoundPage);
    });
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
  const server = createServer(siteListener(folder)).listen(options.port, options.host);
  try {
    await once(server, 'listening');
  } catch (fault) {
    throw new Refusal(explainListenFault(fault as NodeJS.ErrnoException, options));
  }
  const { port } = server.address() as AddressInfo;
  const host = options.host.includes(':') ? `[${options.host}]` : options.host;
  console.error(`Awaitable is at http://${host}:${port}/`);
  return server;
}
