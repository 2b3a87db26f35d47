import { optional, query, type ReadonlyRow, type RowOf } from '../../ecs/query.ts';
import { Rigid } from '../../game/bodies/rigid.ts';
import { Boss } from '../../game/bosses/boss.ts';
import { Crawls } from '../../game/enemies/behaviours/crawls.ts';
import { Stunned } from '../../game/enemies/behaviours/stun.ts';
import { DoubleJump, Hero, HighJump } from '../../game/hero/hero.ts';
import { Dash } from '../../game/hero/moves/dash.ts';
import { Shield } from '../../game/hero/shield.ts';
import { Links, Pivot } from '../../game/machines/links.ts';
import { OnTrack } from '../../game/machines/track.ts';
import { Motion } from '../../game/motion.ts';
import { Countdown } from '../../game/objects/triggers.ts';
import { Packed } from '../../game/terrain/breakable.ts';
import { Hitbox, State, Thing } from '../../game/thing.ts';

/** All that the view reads of an entity. */
const DRAWN = {
  thing: Thing,
  box: optional(Hitbox),
  rigid: optional(Rigid),
  state: optional(State),
  motion: optional(Motion),
  countdown: optional(Countdown),
  stunned: optional(Stunned),
  crawls: optional(Crawls),
  boss: optional(Boss),
  highJump: optional(HighJump),
  doubleJump: optional(DoubleJump),
  dash: optional(Dash),
  shield: optional(Shield),
  links: optional(Links),
  pivot: optional(Pivot),
  onTrack: optional(OnTrack),
};

export const Heroes = query(DRAWN, { with: [Hero] });
export const Others = query(DRAWN, { without: [Hero, Packed] });

export type ThingRow = ReadonlyRow<RowOf<typeof Others>>;

/** Where a thing's look starts: its middle, at its feet. */
export const xOf = ({ rigid, box, thing }: ThingRow): number =>
  (rigid ?? box)?.x ?? thing.x + thing.width / 2;

export const yOf = ({ rigid, box, thing }: ThingRow): number =>
  rigid ? rigid.y + 0.5 : (box?.y ?? thing.y + thing.height);
