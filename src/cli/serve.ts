import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { InputError, quote } from '../level/input-error.ts';
import { findGame } from './built-game.ts';
import { command, Exit } from './command.ts';
import { print, tell } from './output.ts';

const LOOPBACK = '127.0.0.1';
/** Browsers keep saves by origin, so the same port is used whenever it is free. */
const DEFAULT_PORT = 7366;

function readPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InputError(`--port must be a number from 0 to 65535, not ${quote(text)}.`);
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      `Cannot use port ${port}: ${code === 'EADDRINUSE' ? 'it is taken' : message}.`,
    );
  }
}

export const serve = command({
  usage: '[serve] [--port N]',
  summary: 'Serves the game on this computer, and prints its address.',
  operands: [],
  options: { port: { type: 'string' } },
  async run(_, { port }) {
    const wanted = port === undefined ? DEFAULT_PORT : readPort(port);
    // In `dev` mode files are looked up on each request, so a rebuild needs no restart.
    const server = createServer(sirv(findGame(), { dev: true, etag: true }));
    await listen(server, wanted).catch((error: Error) => {
      if (port !== undefined) throw error;
      tell(`${error.message} Using another, which has saves of its own.`);
      return listen(server, 0);
    });
    print(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
    tell('Open that address in a browser to play. Ctrl+C stops the server.');
    return Exit.Success;
  },
});
