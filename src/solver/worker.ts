import { audit } from './audit/audit.ts';
import { buildDaily } from './daily/daily.ts';
import { deadline } from './deadline.ts';
import type { Reply, Request } from './messages.ts';
import { solve } from './solve.ts';

/** Less than on the command line: someone is watching a progress bar. */
const POLISHING_STEPS = 40_000;

const reply = (message: Reply<unknown>): void => postMessage(message);
const report = (share: number): void => reply({ share });

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if ('daily' in data) return reply({ answer: buildDaily(data.daily, report) });
  if ('audit' in data) {
    const { level, seconds, proof } = data.audit;
    return reply({
      answer: audit(level, { proof, maxDeadEnds: 1, mayGoOn: deadline(seconds, report) }),
    });
  }
  const { level, seconds, after } = data.solve;
  const mayGoOn = deadline(seconds, report);
  reply({ answer: solve(level, { after, mayGiveUp: true, polish: POLISHING_STEPS, mayGoOn }) });
});
