import type { BrowserContext } from '@playwright/test';

const OWN_HOSTS = ['127.0.0.1', 'localhost'];

const isForeign = ({ protocol, hostname }: URL): boolean =>
  protocol.startsWith('http') && !OWN_HOSTS.includes(hostname);

/** Collects what no page should ever do: log an error, throw, fail a request, or call out. */
export class Problems {
  private readonly seen: string[] = [];
  private readonly allowed: RegExp[] = [];

  constructor(context: BrowserContext) {
    context.on('console', (message) => {
      if (message.type() === 'error') this.seen.push(`console error: ${message.text()}`);
    });
    context.on('weberror', (thrown) => {
      this.seen.push(`exception: ${thrown.error().stack ?? thrown.error().message}`);
    });
    context.on('request', (request) => {
      if (isForeign(new URL(request.url()))) this.seen.push(`other host: ${request.url()}`);
    });
    context.on('requestfailed', (request) => {
      const reason = request.failure()?.errorText;
      // Leaving or reloading a page aborts whatever it was still fetching.
      if (reason !== 'net::ERR_ABORTED') this.seen.push(`${reason}: ${request.url()}`);
    });
    context.on('response', (response) => {
      if (response.status() >= 400) this.seen.push(`${response.status()}: ${response.url()}`);
    });
  }

  /** For a problem that the test causes on purpose. */
  allow(pattern: RegExp): void {
    this.allowed.push(pattern);
  }

  get unexpected(): string[] {
    return this.seen.filter((problem) => !this.allowed.some((pattern) => pattern.test(problem)));
  }
}
