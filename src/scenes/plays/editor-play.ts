import type { Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import type { Play } from '../../session/play.ts';

/** The editor's test play: nothing is saved, and pausing or winning hands the run back. */
export const editorPlay = (
  level: Level,
  rules: number | undefined,
  onEnd: (run: Run) => void,
): Play => ({
  level,
  rules,
  leave: onEnd,
  finish: (result) => () => onEnd(result.run),
});
