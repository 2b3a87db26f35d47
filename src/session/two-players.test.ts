import { describe, expect, it } from 'vitest';
import { NO_ASSISTS } from '../game/assists.ts';
import { joinButtons, readButtons } from '../game/buttons.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { heroOf } from '../game/hero/hero.ts';
import { isCarrying } from '../game/pennant/state.ts';
import { readLevel } from '../level/read.ts';
import { playRun, resultOf } from '../replay/play.ts';
import { readRun, writeRun } from '../replay/run-text.ts';
import { rank, timeRivals } from './race.ts';
import { Session } from './session.ts';

const ONE = { assists: NO_ASSISTS };
const TWO = { ...ONE, players: 2 };
const levelOf = (header) =>
  readLevel(`${header}\n🙂🎏🔑⚡${'⬜'.repeat(10)}🏁\n${'🟩'.repeat(15)}`, CATALOGUE).level;

function start(party, { header = '', ...play } = {}) {
  const results = [];
  const level = levelOf(header);
  const session = new Session({ level, ...play }, party, (result) => results.push(result));
  const hold = (ticks, ...columns) => {
    for (let tick = 0; tick < ticks; tick++) session.tick(joinButtons(columns.map(readButtons)));
  };
  const replayed = () => playRun(level, readRun(writeRun(session.attempt.toRun())));
  return { session, hold, results, replayed, hero: (player) => heroOf(session.world, player) };
}

describe('player two', () => {
  it('joins in mid-level with all that was found, leaves, returns, and the run still replays', () => {
    const { session, hold, hero, results, replayed } = start(ONE);
    hold(30, 'R');
    session.seat(TWO);
    hold(60, '-');
    expect(hero(1)).toMatchObject({ box: hero(0).box, inventory: { keys: ['plain'] } });
    expect(isCarrying(session.world, hero(1).entity)).toBe(true);

    session.seat(ONE);
    hold(1, '-');
    session.returnToCheckpoint();
    hold(100, '-');
    expect([hero(0).box.x, hero(1).state.name]).toEqual([0.5, 'away']);

    session.seat(TWO);
    while (!session.progress.won) hold(1, '-', 'R');
    expect(results).toMatchObject([{ together: true, deaths: 1 }]);
    expect(replayed()).toEqual(resultOf(session.world));
  });

  it('is left out of an attempt that a lone player resumes', () => {
    const { hold, hero } = start(ONE, { resumeFrom: readRun('rules: 2\nplayers: 2\n20 R R') });
    hold(1, 'R');
    expect(hero(1).state.name).toBe('away');
  });

  it('costs a life only by going down with player one', () => {
    const { session, hold } = start(TWO, { lives: 3 });
    hold(1, '-', 'K');
    hold(100, '-');
    expect(session.livesLeft).toBe(3);
    session.returnToCheckpoint();
    hold(1, '-');
    expect(session.livesLeft).toBe(2);
  });
});

describe('a lone player, in a level that needs two', () => {
  it('switches between the heroes, and a held jump stays with the first', () => {
    const { session, hold, hero } = start(ONE, { header: 'players: 2' });
    hold(1, 'J');
    session.switchHero();
    hold(10, 'RJ');
    expect(hero(0).box.x).toBe(0.5);
    expect(writeRun(session.attempt.toRun())).toContain('1 J -\n10 - R\n');
  });

  it('gives up for both', () => {
    const { hold, hero } = start(ONE, { header: 'players: 2' });
    hold(1, 'K');
    expect([hero(0).state.name, hero(1).state.name]).toEqual(['dead', 'dead']);
  });
});

describe('a race', () => {
  const time = (...texts) =>
    timeRivals(levelOf(''), texts.map(readRun), new AbortController().signal);

  it('names and times each run, and steps every ghost', async () => {
    const rivals = await time('5 R', 'name: Ann // Lee\n10 -\n200 R', '200 R');
    expect(rivals.map(({ name }) => name)).toEqual(['Runner 3', 'Ann // Lee', 'Runner 1']);
    expect(rivals.map(({ ticks }) => ticks && ticks - rivals[0].ticks)).toEqual([0, 10, undefined]);
    const { session, hold } = start(ONE, { rivals });
    hold(40, 'J');
    expect(new Set(session.ghosts.map(({ world }) => heroOf(world).box.x)).size).toBe(3);
  });

  it('gives equal times one place', () => {
    const places = rank([{ ticks: 9 }, { ticks: undefined }, { ticks: 5 }, { ticks: 5 }]);
    expect(places.map(({ place }) => place)).toEqual([1, 1, 3, undefined]);
  });

  it('refuses a ninth run, and names one that is for another level', async () => {
    await expect(time(...Array(9).fill('5 R'))).rejects.toThrow('at most 8');
    await expect(time('5 R', 'name: Ann\nlevel: 12\n5 R')).rejects.toThrow(/^Ann: .*another level/);
  });
});
