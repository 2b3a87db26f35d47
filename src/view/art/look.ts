import type { FieldValues, Point } from '../../level/level.ts';
import type { Costume } from './costume.ts';
import { shiver } from './motion.ts';
import type { Pen } from './pen.ts';
import type { Sprite } from './sprite.ts';

/** All that a look may know of the thing it draws. Times are seconds, speeds tiles a second. */
export class LookState {
  state = '';
  /** The state before this one. Empty if nobody saw it change, so that nothing animates on arrival. */
  previous = '';
  /** Time in this state. */
  age = 0;
  /** A running clock, offset by place so that neighbours do not move in step. */
  time = 0;
  facing = 1;
  vx = 0;
  vy = 0;
  /** The velocity of a moment ago, for parts that trail behind. */
  driftX = 0;
  driftY = 0;
  /** A rigid body's turn, a pivot's, or the slope of the ground underfoot. */
  angle = 0;
  /** The cells that a joined run covers. */
  columns = 1;
  rows = 1;
  /** Of its box, in tiles. */
  width = 1;
  height = 1;
  fields: FieldValues = {};
  /** Where its rails or cable lead, in tiles. */
  links: readonly Point[] = [];
  /** It follows a track. */
  onTrack = false;
  /** An index into `CHANNELS`. */
  channel = 0;
  /** Left before a timed switch turns off. */
  countdown = 0;
  /** Left before a stunned enemy comes round. */
  stunLeft = Infinity;
  /** A boss's hits taken, and the name of the move that it has in hand. */
  hits = 0;
  move = '';
  /** Reduced motion is on: nothing may flash. */
  calm = false;
  /** This is a still picture, so it needs what the game adds by shader or as child things. */
  still = false;
  highJump = false;
  doubleJump = false;
  dash: 'none' | 'ready' | 'spent' = 'none';
  /** Whose hero this is, or is inside it. */
  player = 0;
  /** The hero has the pennant in hand. */
  carries = false;
  /** A boss is without its stolen pennant. */
  emptyHanded = false;
  /** No enemy can hurt the hero yet. */
  shielded = false;
  /** The player's own picture, in place of the hero's face. */
  portrait: Sprite | undefined = undefined;
  /** What a hero wears, or a pennant's design. */
  costume: Costume | undefined = undefined;

  /** Time since the state was seen to change: a long time, if it was not. */
  get sinceChange(): number {
    return this.previous === '' ? 1e3 : this.age;
  }
}

/** How a kind is drawn: a pure function of its model. */
export interface Look {
  /** Every state that it draws. Pictures show the first. An enemy's last is `squashed`. */
  readonly states?: readonly string[];
  /** Drawn behind everything that is not. */
  readonly isObject?: boolean;
  /** Fixed to the background, and so drawn behind other objects too. */
  readonly isFixture?: boolean;
  /** Only a boss has one: the cloth that it stole. */
  readonly pennant?: Sprite;
  /** A boss that draws its own entrance, where others drop in from above. */
  readonly waitsInSight?: boolean;
  /** What rains from a boss when it is beaten. */
  readonly spills?: readonly Sprite[];
  /** The pen starts between the feet, and is flipped for a thing that faces left: draw facing right. */
  draw(pen: Pen, model: LookState): void;
}

export function drawLook(pen: Pen, look: Look, model: LookState): void {
  const { tint } = model.fields;
  pen.save().move(shiver(model.time, model.stunLeft), 0);
  if (typeof tint === 'string' && tint !== 'none') pen.tint(tint);
  look.draw(pen.scale(look.isObject ? 1 : model.facing, 1), model);
  pen.restore();
}
