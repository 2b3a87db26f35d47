import { tag } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { isResting, rectangle } from '../../physics/rigid/body.ts';
import { DT } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { Deflects } from '../pennant/hit.ts';
import { tuning } from '../versioned.ts';
import { body } from './dynamics.ts';
import { Rigid } from './rigid.ts';

const THICKNESS = 0.3;
/** Tiles. Without it the corners would jam in a pit of the plank's own length. */
const CLEARANCE = 0.04;

export const SeesawTuning = tuning('seesaw', {
  /** Radians a second, each second, for each radian of tilt: an empty seesaw comes level. */
  levelling: 5,
  /** Share of its spin that the pivot takes each second. */
  pivotDrag: 4,
});

const Seesaw = tag('Seesaw', { systems: [levelSeesaws] });

const Seesaws = query({ rigid: Rigid }, { with: [Seesaw] });

export function levelSeesaws(world: World): void {
  const { levelling, pivotDrag } = world.resource(SeesawTuning);
  for (const { rigid } of world.queryAwake(Seesaws)) {
    if (!isResting(rigid)) rigid.spin -= (rigid.angle * levelling + rigid.spin * pivotDrag) * DT;
  }
}

export const seesaw = blueprint({
  kind: 'seesaw',
  symbol: '⚖️',
  group: 'body',
  help: 'A plank that pivots on this cell. Land on one end to throw what is on the other.',
  fields: {
    length: field.number(5, [2, 13], 'In tiles.'),
    tilt: field.number(24, [5, 45], 'The most it tips, in degrees.'),
  },
  resets: true,
  components({ x, y, fields: { length, tilt } }) {
    const size = {
      width: length,
      height: THICKNESS,
      corners: rectangle(length - CLEARANCE, THICKNESS),
    };
    const heft = { mass: length, inertia: length * length * 0.4 };
    const maxTilt = (tilt * Math.PI) / 180;
    return [
      ...body({ freedom: 'pivots', ...size, ...heft, maxTilt }, x + 0.5, y + 0.5),
      Seesaw(),
      Deflects(),
    ];
  },
});
