import type { Level } from '../level/level.ts';
import type { Run } from '../replay/run.ts';

export interface Task {
  readonly level: Level;
  readonly seconds: number;
  readonly after?: Run;
}

export interface AuditTask {
  readonly level: Level;
  readonly seconds: number;
  readonly proof: Run;
}

/** What the page asks of the worker. */
export type Request =
  { readonly solve: Task } | { readonly audit: AuditTask } | { readonly daily: string };

/** What comes back: any number of reports from 0 to 1, then the answer. */
export type Reply<Answer> = { readonly share: number } | { readonly answer: Answer };
