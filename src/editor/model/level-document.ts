import { CATALOGUE } from '../../game/catalogue.ts';
import { checkLevel } from '../../level/check.ts';
import { InputError, orRefusal } from '../../level/input-error.ts';
import type { Level } from '../../level/level.ts';
import { checkShape } from '../../level/shapes.ts';
import { Listeners } from '../../util/listeners.ts';
import { withLevel, type Edit, type EditState } from './edit-state.ts';
import { record, redo, startHistory, undo, type History } from './history.ts';
import { pieceOfKind } from './piece.ts';

/** One level being edited: it takes edits, refuses those that break a limit, and undoes them. */
export class LevelDocument {
  /** Without any stroke that is still being drawn. */
  settled: EditState;
  private history: History<Level>;
  private previewed: EditState | undefined;
  private readonly listeners = new Listeners();

  constructor(
    level: Level,
    private readonly refuse: (why: string) => void,
  ) {
    this.history = startHistory(level);
    this.settled = { level, selection: undefined, brush: pieceOfKind('ground') };
  }

  /** What is on screen. */
  get state(): EditState {
    return this.previewed ?? this.settled;
  }

  get level(): Level {
    return this.settled.level;
  }

  get isPreviewing(): boolean {
    return this.previewed !== undefined;
  }

  get canUndo(): boolean {
    return this.history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.history.future.length > 0;
  }

  subscribe(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  /** Edits in a row that name one `topic` are undone as one. */
  apply(edit: Edit, topic?: string): void {
    const outcome = this.attempt(edit);
    if (outcome instanceof InputError) this.refuse(outcome.message);
    else this.settled = outcome;
    this.history = record(this.history, this.settled.level, topic);
    this.preview(undefined);
  }

  change(settings: Partial<Level>, topic?: string): void {
    this.apply((state) => ({ ...state, level: { ...state.level, ...settings } }), topic);
  }

  /** Shows what an edit would do, in place of the last one shown. */
  preview(edit: Edit | undefined): void {
    const outcome = edit && this.attempt(edit);
    this.previewed = outcome instanceof InputError ? this.state : outcome;
    this.listeners.call();
  }

  undo(): void {
    this.restore(undo(this.history));
  }

  redo(): void {
    this.restore(redo(this.history));
  }

  private restore(history: History<Level>): void {
    this.history = history;
    this.settled = withLevel(this.settled, history.present);
    this.preview(undefined);
  }

  private attempt(edit: Edit): EditState | InputError {
    return orRefusal(() => {
      const state = edit(this.settled);
      const { level } = state;
      if (level !== this.level) checkLevel(level, CATALOGUE);
      if (level.shapes !== this.level.shapes) level.shapes.forEach(checkShape);
      return state;
    });
  }
}
