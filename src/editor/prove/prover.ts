import { CATALOGUE } from '../../game/catalogue.ts';
import { bendsRules } from '../../game/players.ts';
import { hashLevel } from '../../level/hash.ts';
import { InputError, orRefusal } from '../../level/input-error.ts';
import { heightOf, widthOf, type Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import type { Audit } from '../../solver/audit/audit.ts';
import type { Solution } from '../../solver/solution.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { displayName } from '../../text/names.ts';
import { formatTime } from '../../ui/format.ts';
import type { Draft } from '../draft.ts';
import { findRole } from '../model/cells.ts';
import { trailOf, type Trail } from './trail.ts';

const TEXT = EDITOR_TEXT.proof;
const FIRST_SEARCH_SECONDS = 15;
const AUDIT_SECONDS = 30;
const LONGER = 4;

type Missed = Solution['missed'];

interface Limits {
  readonly seconds: number;
  readonly signal: AbortSignal;
  readonly onProgress: (share: number) => void;
}

export type Search = (
  level: Level,
  limits: Limits,
) => Promise<Pick<Solution, 'outcome' | 'run' | 'missed'>>;
export type Hunt = (level: Level, options: Limits & { proof: Run }) => Promise<Audit>;

/** What was last learnt about the level: a message for the card, and lines for the board. */
export interface ProofReport {
  readonly status:
    'note' | 'attempt' | 'searching' | 'not-found' | 'impossible' | 'proven' | 'dead-end';
  readonly message?: string;
  readonly progress?: number;
  readonly trail?: Trail;
  readonly missed?: Missed;
}

const sizeOf = (level: Level): string => `${widthOf(level)} ${heightOf(level)}`;

function describeFailure(status: 'not-found' | 'impossible', missed: Missed): string {
  const kinds = [...new Set(missed.map(({ kind }) => displayName(kind)))];
  const what = kinds.length > 0 ? [TEXT.missed({ kinds })] : [];
  if (status === 'impossible') return [TEXT.impossible, ...what].join(' ');
  return [TEXT.notFound, ...what, TEXT.tryYourself].join(' ');
}

/** Gets a draft its proof, from the solver or from a test play, and says how that went. */
export class Prover {
  report: ProofReport | undefined;
  private control: AbortController | undefined;
  private seconds = FIRST_SEARCH_SECONDS;
  private about: { readonly hash: string; readonly size: string };

  constructor(
    private readonly draft: Draft,
    private readonly solver: { readonly search: Search; readonly audit: Hunt },
    private readonly changed: () => void,
  ) {
    this.about = { hash: draft.hash, size: sizeOf(draft.level) };
    draft.doc.subscribe(() => this.noticeEdit());
  }

  get isSearching(): boolean {
    return this.report?.status === 'searching';
  }

  async prove(seconds = FIRST_SEARCH_SECONDS): Promise<void> {
    const { level, proof } = this.draft;
    if (proof) return this.accept(proof, trailOf(level, proof), TEXT.kept);
    if (findRole(level, 'goal').length === 0)
      return this.show({ status: 'note', message: TEXT.noFlag });
    if (level.players === 2) return this.show({ status: 'note', message: TEXT.needsTwo });

    this.seconds = seconds;
    const found = await this.wait(TEXT.searching, seconds, (limits) =>
      this.solver.search(level, limits),
    );
    if (!found) return;

    const { outcome: status, run, missed } = found;
    const trail = trailOf(level, run);
    if (status === 'won') this.accept(run, trail, TEXT.bySolver);
    else this.show({ status, message: describeFailure(status, missed), trail, missed });
  }

  searchLonger(): Promise<void> {
    return this.prove(this.seconds * LONGER);
  }

  /** Looks for a way to get stuck in a level that is proven, and draws the run that does. */
  async audit(): Promise<void> {
    const { level, proof } = this.draft;
    if (!proof) return;
    const found = await this.wait(TEXT.auditing, AUDIT_SECONDS, (limits) =>
      this.solver.audit(level, { ...limits, proof }),
    );
    const [deadEnd] = found?.deadEnds ?? [];
    if (deadEnd)
      this.show({ status: 'dead-end', message: TEXT.deadEnd, trail: trailOf(level, deadEnd.run) });
    else if (found)
      this.show({ status: 'note', message: found.complete ? TEXT.noDeadEnd : TEXT.noDeadEndYet });
  }

  /** Takes a run that was just played, or pasted. `played` differs if it began at the cursor. */
  review(run: Run, played = this.draft.level): void {
    const trail = orRefusal(() => trailOf(played, run));
    if (trail instanceof InputError) return this.show({ status: 'note', message: trail.message });
    if (!trail.won) return this.show({ status: 'attempt', trail });
    if (hashLevel(played, CATALOGUE) !== this.draft.hash) {
      return this.show({ status: 'attempt', trail, message: TEXT.fromCursor });
    }
    if (bendsRules(run)) return this.show({ status: 'attempt', trail, message: TEXT.assisted });
    this.accept(run, trail, TEXT.byPlayer);
  }

  dismiss(): void {
    this.show(undefined);
  }

  /** Shows a job's progress. Gives nothing if it is called off or fails. */
  private async wait<T>(
    message: string,
    seconds: number,
    job: (limits: Limits) => Promise<T>,
  ): Promise<T | undefined> {
    const searching = { status: 'searching', message } as const;
    this.show(searching);
    const { signal } = (this.control = new AbortController());
    const onProgress = (progress: number): void => {
      if (!signal.aborted) this.update({ ...searching, progress });
    };
    const answer = await job({ seconds, signal, onProgress }).catch(() => undefined);
    if (signal.aborted) return undefined;
    if (!answer) this.show({ status: 'note', message: TEXT.failed });
    return answer;
  }

  private accept(run: Run, trail: Trail, say: typeof TEXT.kept): void {
    this.draft.prove(run);
    this.show({ status: 'proven', trail, message: say({ time: formatTime(run.inputs.length) }) });
  }

  /** After an edit, a failed attempt's path stays on the board, but its message does not. */
  private noticeEdit(): void {
    const before = this.about;
    this.about = { hash: this.draft.hash, size: sizeOf(this.draft.level) };
    if (this.about.hash === before.hash) return;
    const { status, trail } = this.report ?? {};
    const stays = trail && status !== 'proven' && this.about.size === before.size;
    this.show(stays ? { status: 'attempt', trail } : undefined);
  }

  private show(report: ProofReport | undefined): void {
    this.control?.abort();
    this.update(report);
  }

  private update(report: ProofReport | undefined): void {
    this.report = report;
    this.changed();
  }
}
