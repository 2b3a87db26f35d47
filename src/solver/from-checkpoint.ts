import { Button } from '../game/buttons.ts';
import { followedBy, type Run } from '../replay/run.ts';

/** The same run, and then giving up: what follows it starts from the last checkpoint. */
export function fromCheckpoint(run: Run): Run {
  const release = (run.inputs.at(-1) ?? 0) & Button.Retry ? [0] : [];
  return followedBy(run, [...release, Button.Retry]);
}
