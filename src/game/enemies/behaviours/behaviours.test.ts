import { describe, expect, it } from 'vitest';
import { NO_ASSISTS } from '../../assists.ts';
import { blueprint } from '../../blueprint.ts';
import { level } from '../../playground.ts';
import { routeFrom } from '../../route.ts';
import { spawnThing } from '../../spawning.ts';
import { boxAt, Hitbox } from '../../thing.ts';
import { Attacks } from './attacks.ts';
import { Charges } from './charges.ts';
import { Flies } from './flies.ts';
import { Hops } from './hops.ts';
import { patrol } from './patrols.ts';
import { Shoots } from './shoots.ts';

const FLOOR = '🟩'.repeat(12);
const AGGRO = { range: 6, above: 3, below: 3, restTicks: 20, warnTicks: 20 };

/** Puts a new kind of enemy four cells to the right of the hero. */
function meet(components) {
  const game = level(`⬜\n🙂\n${FLOOR}`, { assists: { ...NO_ASSISTS, invincible: true } });
  const made = blueprint({ kind: 'crab', symbol: '🦀', group: 'enemy', help: '', components });
  const fields = { speed: 1, facing: 'right' };
  spawnThing(game.world, {
    ...made,
    blueprint: made,
    fields,
    x: 4,
    y: 1,
    width: 1,
    height: 1,
    text: '',
  });
  return game;
}

const walks = (place) => patrol(place, 0.8, 0.7);
const flies = (place) => [
  Hitbox(boxAt(place)),
  Flies(routeFrom({ x: 4, y: 1.5 }, 2, 0, { speed: 1, phase: 0 })),
];
const charges = () => Charges({ speed: 2, maxTicks: 20, stunTicks: 20 });
const shoots = () => Shoots({ speed: 5, range: 5 });

describe('behaviours combine', () => {
  it.each([
    ['a walker that charges', 'walk', (place) => [...walks(place), charges()]],
    ['a walker that hops', 'walk', (place) => [...walks(place), Hops({ height: 1, distance: 1 })]],
    ['a walker that shoots', 'walk', (place) => [...walks(place), shoots()]],
    ['a flyer that shoots', 'fly', (place) => [...flies(place), shoots()]],
  ])('%s attacks, and then goes on its way', (_, resting, components) => {
    const game = meet((place) => [...components(place), Attacks(AGGRO)]);
    game.until('-', () => game.the('crab').state === 'attack');
    game.until('-', () => game.the('crab').state !== 'attack');
    expect(game.the('crab').state).toBe(resting);
  });
});

describe('or fail loudly', () => {
  it.each([
    ['needs Attacks', () => [charges()]],
    ['needs AttackStyle', (place) => [...walks(place), Attacks(AGGRO)]],
    ['cannot have OnFoot', (place) => [...walks(place), ...flies(place)]],
  ])('the crab %s', (fault, components) => {
    expect(() => meet(components)).toThrow(`The crab ${fault}`);
  });
});
