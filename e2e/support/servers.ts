// A stand-in for itch.io on loopback: one server holds the unzipped upload under a sub-path, and
// another holds a long page that shows it in a frame.
import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { extname } from 'node:path';
import { gzipSync, unzipSync } from 'fflate';
import { pack } from '../../scripts/itch/pack.ts';
import { readUpload } from '../../scripts/itch/upload.ts';
import { gameUrlOn, hostUrlOn } from './addresses.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** As on itch.io, the frame has no clipboard, and a button of the host's covers its corner. */
const hostPage = (gameUrl: string): string => `<!doctype html>
<html lang="en">
  <title>Host page</title>
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <link rel="icon" href="data:," />
  <body style="margin: 0; width: 300vw; height: 400vh">
    <iframe title="Game" src="${gameUrl}" scrolling="no" allow="autoplay; fullscreen *; gamepad"
      style="display: block; width: 100vw; height: 100vh; border: 0"></iframe>
    <button aria-label="Fullscreen" onclick="document.querySelector('iframe').requestFullscreen()"
      style="position: fixed; right: 8px; bottom: 8px; width: 32px; height: 32px"></button>
  </body>
</html>`;

function serveFiles(dist: string): RequestListener {
  const files = new Map(Object.entries(unzipSync(pack(readUpload(dist)))));
  const gzipped = new Map([...files].map(([path, bytes]) => [path, gzipSync(bytes)]));
  return (request, response) => {
    const match = /^\/html\/\d+\/([^?]*)/.exec(request.url ?? '');
    const path = match ? decodeURIComponent(match[1] || 'index.html') : '';
    const body = gzipped.get(path);
    if (!body) return void response.writeHead(404).end();
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip' }).end(body);
  };
}

function serveHostPage(gamePort: number): RequestListener {
  return (request, response) => {
    const upload = Number(/upload=(\d+)/.exec(request.url ?? '')?.[1] ?? 1);
    response.writeHead(200, { 'content-type': 'text/html' });
    response.end(hostPage(gameUrlOn(gamePort, upload)));
  };
}

async function listen(port: number, listener: RequestListener): Promise<Server> {
  const server = createServer(listener).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

export interface Served {
  gameUrl: string;
  hostUrl: string;
  close(): void;
}

/** Uses `port` and the one after it. */
export async function serveGame({ dist, port }: { dist: string; port: number }): Promise<Served> {
  const servers = [
    await listen(port, serveFiles(dist)),
    await listen(port + 1, serveHostPage(port)),
  ];
  return {
    gameUrl: gameUrlOn(port),
    hostUrl: hostUrlOn(port),
    close: () => servers.forEach((server) => server.close().closeAllConnections()),
  };
}
