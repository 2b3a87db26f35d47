import { DIST, PORT } from './addresses.ts';
import { serveGame } from './servers.ts';

export default async function setUp(): Promise<() => void> {
  const { close } = await serveGame({ dist: DIST, port: PORT });
  return close;
}
