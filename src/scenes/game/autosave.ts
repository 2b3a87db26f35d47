import { writeRun } from '../../replay/run-text.ts';
import type { Session } from '../../session/session.ts';
import { progressOf } from '../plays/progress.ts';
import type { Uses } from '../services.ts';

const SAVE_EVERY_MS = 3000;

/** Saves the inputs so far, so that a level carries on where a closed tab left it. */
export class Autosave {
  private sinceSavedMs = 0;

  constructor(
    private readonly services: Uses<'saves' | 'campaign'>,
    private readonly session: Session,
  ) {}

  /** A crashed browser gives no notice, so the inputs are also kept as time passes. */
  update(deltaMs: number): void {
    this.sinceSavedMs += deltaMs;
    if (this.sinceSavedMs >= SAVE_EVERY_MS) this.save();
  }

  save(): void {
    this.sinceSavedMs = 0;
    const { play, attempt, hasBegun, hasEnded } = this.session;
    if (!play.saveAs || !hasBegun || hasEnded) return;
    const { id, levelText } = play.saveAs;
    this.services.saves.attempts.keep({ id, level: levelText, run: writeRun(attempt.toRun()) });
  }

  drop(): void {
    const id = this.session.play.saveAs?.id;
    if (id !== undefined && this.services.saves.attempts.find(id))
      this.services.saves.attempts.drop(id);
  }

  /** Quitting discards the attempt, unless it is in the campaign's next level. */
  leave(): void {
    if (this.session.play.saveAs?.id === progressOf(this.services).next?.id) this.save();
    else this.drop();
  }
}
