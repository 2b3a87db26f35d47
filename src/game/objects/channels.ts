// A channel is a word. Switches and plates turn it on, and any machine may ask whether it is.

import { trait } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import type { Kind } from '../../level/catalogue.ts';
import { plate } from './plate.ts';
import { pressSwitch } from './switch.ts';
import { Triggers } from './triggers.ts';

/** The default `channel` of a machine that works without one. */
export const NO_CHANNEL = 'none';

/** For the `workedBy` of a kind with a `channel` field. */
export const BY_CHANNEL: Kind['workedBy'] = {
  kinds: [pressSwitch.kind, plate.kind],
  sharing: 'channel',
};

/** Keeps a channel on for good, with no switch. */
export const Signal = trait<{ channel: string }>('Signal');

const Signals = query({ signal: Signal });

export function isPowered(world: World, channel: string, needs: 'any' | 'all' = 'any'): boolean {
  let on = 0;
  let off = 0;
  for (const { trigger, state } of world.queryAwake(Triggers)) {
    if (trigger.channel !== channel) continue;
    if (state.name === 'on') on++;
    else off++;
  }
  for (const { signal } of world.queryAwake(Signals)) if (signal.channel === channel) on++;
  return on > 0 && (needs === 'any' || off === 0);
}
