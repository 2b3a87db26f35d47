// A stand-in for itch.io on loopback: one server holds the unzipped upload under a sub-path, and
// another holds a long page that shows it in a frame.
import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { extname } from 'node:path';
import { gzipSync, strFromU8, strToU8, unzipSync } from 'fflate';
import { zipUpload } from '../../scripts/itch/archive.ts';
import { readUpload, type Upload } from '../../scripts/itch/upload.ts';
import { gameUrlOn, hostUrlOn } from './addresses.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** itch.io compresses a fixed list of file types, which leaves out levels and runs. */
export const isGzipped = (path: string): boolean => /\.(html|js|css|svg)$/.test(path);

/** As on itch.io, the frame has no clipboard, and a button of the host's covers its corner. */
const hostPage = (gameUrl: string, script: string): string => `<!doctype html>
<html lang="en">
  <title>Host page</title>
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <link rel="icon" href="data:," />${script}
  <body style="margin: 0; width: 300vw; height: 400vh">
    <iframe title="Game" src="${gameUrl}" scrolling="no" allow="autoplay; fullscreen *; gamepad"
      style="display: block; width: 100vw; height: 100vh; border: 0"></iframe>
    <button aria-label="Fullscreen" onclick="document.querySelector('iframe').requestFullscreen()"
      style="position: fixed; right: 8px; bottom: 8px; width: 32px; height: 32px"></button>
  </body>
</html>`;

export function serveUpload(files: Upload): RequestListener {
  const bodies = new Map(
    Object.entries(files).map(([path, bytes]) => [path, isGzipped(path) ? gzipSync(bytes) : bytes]),
  );
  return (request, response) => {
    const match = /^\/html\/\d+\/([^?]*)/.exec(request.url ?? '');
    const path = match ? decodeURIComponent(match[1] || 'index.html') : '';
    const body = bodies.get(path);
    if (!body) return void response.writeHead(404).end();
    response.setHeader('content-type', TYPES[extname(path)] ?? 'application/octet-stream');
    if (isGzipped(path)) response.setHeader('content-encoding', 'gzip');
    response.end(body);
  };
}

function serveFiles(dist: string, script: string): RequestListener {
  const files = unzipSync(zipUpload(readUpload(dist)));
  const page = strFromU8(files['index.html'] ?? new Uint8Array());
  files['index.html'] = strToU8(page.replace('</title>', `</title>${script}`));
  return serveUpload(files);
}

function serveHostPage(gamePort: number, script: string): RequestListener {
  return (request, response) => {
    const upload = Number(/upload=(\d+)/.exec(request.url ?? '')?.[1] ?? 1);
    response.writeHead(200, { 'content-type': 'text/html' });
    response.end(hostPage(gameUrlOn(gamePort, upload), script));
  };
}

export async function listen(port: number, listener: RequestListener): Promise<Server> {
  const server = createServer(listener).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

export interface Served {
  gameUrl: string;
  hostUrl: string;
  close(): void;
}

interface Serving {
  dist: string;
  /** The host page is on the one after it. */
  port: number;
  /** HTML to add to the head of both pages. */
  script?: string;
}

export async function serveGame({ dist, port, script = '' }: Serving): Promise<Served> {
  const servers = [
    await listen(port, serveFiles(dist, script)),
    await listen(port + 1, serveHostPage(port, script)),
  ];
  return {
    gameUrl: gameUrlOn(port),
    hostUrl: hostUrlOn(port),
    close: () => servers.forEach((server) => server.close().closeAllConnections()),
  };
}
