import { tag } from '../../ecs/component.ts';
import { optional, query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { announce } from '../announce.ts';
import { blueprint } from '../blueprint.ts';
import { theHero } from '../hero/hero.ts';
import { isPlaying } from '../hero/life.ts';
import type { Feature } from '../phases.ts';
import { Progress } from '../progress.ts';
import { NeverSleeps } from '../sleep.ts';
import { enter, State } from '../thing.ts';
import { Entered, Occupied, tallArea, Zone, zones } from './zone.ts';

export const Flag = tag('Flag');
/** Flags stay furled while anything has this. */
export const FurlsFlag = tag('FurlsFlag');

const Flags = query({ state: State, touched: optional(Occupied) }, { with: [Flag] });
export const Furlers = query({}, { with: [FurlsFlag] });

const isFlagReady = (world: World): boolean => world.all(Furlers).length === 0;

/** Call after spawning too, so that a flag looks right before the first tick. */
export function showFlags(world: World): void {
  const name = isFlagReady(world) ? 'ready' : 'furled';
  for (const { state } of world.query(Flags)) enter(state, name);
}

function flyFlags(world: World): void {
  const flags = world.query(Flags);
  const wasFurled = flags[0]?.state.name === 'furled';
  showFlags(world);
  if (!isFlagReady(world)) return;
  if (wasFurled) announce(world, 'flag-ready', theHero(world).entity);

  const reached = flags.find(({ touched }) => touched);
  if (!reached) return;
  world.resource(Progress).won = true;
  enter(reached.state, 'hoisted');
  enter(theHero(world).state, 'cheer');
  announce(world, 'win', reached.entity);
}

const winning: Feature = (world, schedule) => {
  schedule.add('outcome', flyFlags, isPlaying);
  world.observeOn(Flag, Entered, (world, { entity }) => {
    if (!isFlagReady(world)) announce(world, 'flag-furled', entity);
  });
};

export const flag = blueprint({
  kind: 'flag',
  symbol: '🏁',
  group: 'goal',
  role: 'goal',
  help: 'Touch it to win, once every switch has been pressed and every boss beaten.',
  uses: [zones, winning],
  parts: (place, site) => [
    Flag(),
    Zone({ senses: 'hero', area: tallArea(place, site, 0.8, 3) }),
    State(),
    NeverSleeps(),
  ],
});
