import { blueprint } from '../blueprint.ts';
import { OnFoot } from '../enemies/behaviours/on-foot.ts';
import { projectilePool } from '../enemies/behaviours/projectiles.ts';
import { boxAt } from '../thing.ts';
import type { BossMove, Phases } from './boss.ts';
import { bossComponents, exhausting, rush } from './moves.ts';
import { rain } from './telegraphs.ts';

const BURR = { kind: 'burr', warnTicks: 60 };

/** The crash shakes burrs down, at these distances from the hero. */
const ram = (speed: number, burrs: number[] = []): BossMove =>
  rush('ram', speed, rain(BURR, burrs));

const PHASES: Phases = [
  { restTicks: 30, warnTicks: 60, stunTicks: 210, moves: [exhausting(ram(9))] },
  { restTicks: 45, warnTicks: 50, stunTicks: 190, moves: [ram(10.5, [0]), exhausting(ram(10.5))] },
  {
    restTicks: 45,
    warnTicks: 40,
    stunTicks: 170,
    moves: [ram(12, [-4, 0, 4]), ram(12, [-4, 0, 4]), exhausting(ram(13))],
  },
];

export const boarKing = blueprint({
  kind: 'boar-king',
  symbol: '🐷',
  group: 'boss',
  help: 'Charges from wall to wall until he stuns himself. Stomp him then, three times.',
  components: (place, surroundings) => [
    ...bossComponents(place, surroundings, boxAt(place, 2.3, 1.6), PHASES),
    OnFoot(),
  ],
  children: (place) => projectilePool(place, 3, BURR.kind),
});
