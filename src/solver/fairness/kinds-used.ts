import { CATALOGUE } from '../../game/catalogue.ts';
import { Cued, type CueName } from '../../game/cues.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { heroOf } from '../../game/hero/hero.ts';
import { Grip } from '../../game/hero/moves/grip.ts';
import { Thing } from '../../game/thing.ts';
import { countKinds } from '../../level/check.ts';
import type { Level } from '../../level/level.ts';
import { middleOf } from '../../physics/box.ts';
import { playInputs, worldFor } from '../../replay/play.ts';
import type { Run } from '../../replay/run.ts';
import { ANKLE } from '../feet.ts';

/** Cues that show a thing was made use of, or at least provoked. Each is about that thing. */
const USES: readonly CueName[] = [
  'key',
  'power-up',
  'switch',
  'plate',
  'spring',
  'gate-open',
  'door',
  'push',
  'stomp',
  'defeat',
  'warn',
  'boss-hit',
];
const MOVES: readonly CueName[] = ['wall-jump', 'double-jump', 'dash', 'drop'];
/** Every route has these, or nothing is learnt from its not touching them. */
const UNREMARKABLE = [
  'start',
  'flag',
  'secret-flag',
  'track',
  'saw',
  'ground',
  'coin',
  'gem',
  'sign',
  'sound-zone',
  'checkpoint',
  'spikes',
  'cactus',
  'spiny',
];

interface Usage {
  /** Kinds that the hero stood on, passed through, took or set off. */
  readonly used: readonly string[];
  readonly unused: readonly string[];
  readonly moves: readonly string[];
}

export function kindsUsed(level: Level, run: Run): Usage {
  const world = worldFor(level, run);
  const { layout } = world.resource(CurrentLevel);
  const met = new Set<string | undefined>();
  const moves = new Set<string>();
  world.observe(Cued, (_, { name, kind }) => {
    if (USES.includes(name)) met.add(kind);
    if (name === 'warp') met.add('doorway');
    if (MOVES.includes(name)) moves.add(name);
  });
  playInputs(world, run.inputs, () => {
    const { entity, hero, box, motion } = heroOf(world);
    const grip = world.read(entity, Grip);
    if (grip) met.add(world.read(grip.held, Thing)?.kind);
    const kindAt = (y: number): string | undefined =>
      layout.tileAt(Math.floor(box.x), Math.floor(y))?.kind;
    if (hero.medium !== 'air' || hero.move === 'climb') met.add(kindAt(middleOf(box)));
    if (motion.grounded)
      met.add(world.read(motion.ground, Thing)?.blueprint.kind ?? kindAt(box.y + ANKLE));
  });

  const counts = countKinds(level, CATALOGUE);
  const present = CATALOGUE.map(({ kind }) => kind).filter(
    (kind) => counts[kind] && !UNREMARKABLE.includes(kind),
  );
  return {
    used: present.filter((kind) => met.has(kind)),
    unused: present.filter((kind) => !met.has(kind)),
    moves: [...moves],
  };
}
