// What the HUD reads from a world.
import { optional, query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { DoubleJump, Hero, HighJump } from '../../game/hero/hero.ts';
import { Dash } from '../../game/hero/moves/dash.ts';
import { Sign } from '../../game/objects/sign.ts';
import { Bearer } from '../../game/pennant/state.ts';
import { State, Thing } from '../../game/thing.ts';
import type { Point } from '../../level/level.ts';

type PowerUp = 'high-jump' | 'double-jump' | 'dash' | 'pennant';

const Heroes = query({
  hero: Hero,
  'high-jump': optional(HighJump),
  'double-jump': optional(DoubleJump),
  dash: optional(Dash),
  pennant: optional(Bearer),
});
const Signs = query({ sign: Sign, thing: Thing, state: State });

const POWER_UPS: readonly PowerUp[] = ['high-jump', 'double-jump', 'dash', 'pennant'];

export function powerUpsIn(world: World): PowerUp[] {
  const heroes = world.queryAll(Heroes);
  return POWER_UPS.filter((power) => heroes.some((hero) => hero[power]));
}

/** The text of the sign that the hero came to last, and the middle of the sign's top. */
export function signBeingRead(world: World): (Point & { text: string }) | undefined {
  const [latest] = world
    .queryAwake(Signs)
    .filter(({ state }) => state.name === 'read')
    .sort((a, b) => a.state.ticks - b.state.ticks);
  const sign = latest?.thing;
  return sign?.text ? { text: sign.text, x: sign.x + 0.5, y: sign.y } : undefined;
}
