// Lets a test look into the pages of an ordinary browser. WebDriver will not do: under it WebKit
// stores nothing on disk, and Firefox only pretends to have the focus.
import { EventEmitter, once } from 'node:events';
import type { RequestListener, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';

/** The game on a page of its own, the game in a frame, or the page around that frame. */
export type Place = 'tab' | 'frame' | 'host';

/** Goes in the head of each page: evaluates what the server sends, and posts the result back. */
export const probeScript = (port: number): string => `<script>{
  const server = 'http://127.0.0.1:${port}';
  const place = top !== self ? 'frame' : location.pathname.startsWith('/html/') ? 'tab' : 'host';
  const post = (answer) => fetch(server, { method: 'POST', body: JSON.stringify(answer) });
  addEventListener('error', ({ message }) => post({ thrown: message }));
  addEventListener('unhandledrejection', ({ reason }) => post({ thrown: String(reason) }));
  addEventListener('mousemove', ({ x, y, screenX, screenY }) => {
    window.corner = { x: screenX - x, y: screenY - y };
  });
  new EventSource(server + '/' + place).onmessage = async ({ data }) => {
    const { id, code } = JSON.parse(data);
    try {
      post({ id, value: await (0, eval)(code) });
    } catch (error) {
      post({ id, error: String(error) });
    }
  };
}</script>`;

export class Remote {
  /** What the pages have thrown. */
  readonly errors: string[] = [];
  private readonly pages = new Map<string, ServerResponse>();
  private readonly events = new EventEmitter();
  private nextId = 0;

  /** It is also the browsers' proxy, and refuses those requests, so that they stay off the network. */
  readonly listener: RequestListener = async (request, response) => {
    const { url = '', method } = request;
    if (!url.startsWith('/')) return void response.writeHead(403).end();
    response.setHeader('access-control-allow-origin', '*');
    if (method === 'POST') {
      const { id, thrown, ...answer } = JSON.parse(await text(request).catch(() => '{}'));
      if (thrown) this.errors.push(thrown);
      else this.events.emit(`answer ${id}`, answer);
      return void response.end();
    }
    const place = url.slice(1);
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(':\n\n');
    response.on('close', () => this.pages.get(place) === response && this.pages.delete(place));
    this.pages.set(place, response);
    this.events.emit(place);
  };

  /** Waits for a page to open at `place`, and evaluates `code` in it. */
  async evaluate<T>(place: Place, code: string): Promise<T> {
    if (!this.pages.has(place)) await once(this.events, place);
    const id = this.nextId++;
    this.pages.get(place)?.write(`data: ${JSON.stringify({ id, code })}\n\n`);
    const [{ value, error }] = await once(this.events, `answer ${id}`);
    if (error) throw new Error(`In the ${place}: ${error}`);
    return value;
  }

  /** The browser has quit, though its connections may not have closed yet. */
  forgetPages(): void {
    this.pages.clear();
  }
}
