import { expect, it } from 'vitest';
import { NO_ASSISTS } from '../../game/assists.ts';
import { Cued } from '../../game/cues.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { strike } from '../../game/enemies/behaviours/combat.ts';
import { level, sky } from '../../game/playground.ts';
import type { TuneName } from '../../level/level.ts';
import { SURFACE_EFFECTS } from '../effects/surfaces.ts';
import { CALM } from '../soundscape.ts';
import { LevelAudio } from './level-audio.ts';

const floor = (cells: number) => '🟩'.repeat(cells);
const ROAD = `🙂\n${floor(60)}`;
const ARENA = `${sky(9)}🙂${'⬜'.repeat(19)}🐷⬜⬜⬜⬜🏁\n${floor(40)}`;

function listenTo(text: string) {
  const game = level(text, { ...NO_ASSISTS, invincible: true });
  const cues = game.world.subscribe(Cued);
  const heard = { tunes: [] as TuneName[], feet: [] as string[], place: CALM, ducks: 0 };
  const audio = new LevelAudio(game.world.resource(CurrentLevel).level, game.world, {
    playTune: (tune) => heard.tunes.push(tune),
    setSoundscape: (place) => (heard.place = place),
    duckMusic: () => heard.ducks++,
    playEffects(effects) {
      for (const [surface, sounds] of Object.entries(SURFACE_EFFECTS))
        for (const [name, patch] of Object.entries(sounds))
          if (effects.some((one) => one.patch === patch)) heard.feet.push(`${surface} ${name}`);
    },
  });
  function hold(letters: string, ticks: number) {
    for (let tick = 0; tick < ticks; tick++) {
      game.play(`1 ${letters}`);
      audio.update(cues.drain(), game.hero);
    }
    return heard;
  }
  return { game, audio, hold };
}

it("plays the level's tune, or else its theme's, until a sound zone changes it", () => {
  expect(listenTo(`theme: frost\n${ROAD}`).hold('-', 5).tunes).toEqual(['frost']);
  const zoned = `music: sky-2\ndefine: 🎺 = 🔔 music=keep\n🙂⬜🎺\n${floor(20)}`;
  expect(listenTo(zoned).hold('R', 40).tunes).toEqual(['sky-2', 'keep']);
});

it('plays the boss tune from the roar to the last hit, and swells for the last phase', () => {
  const { game, hold } = listenTo(ARENA);
  const hit = () => {
    game.until('-', () => game.the('boar-king').state === 'idle');
    strike(game.world, game.the('boar-king').entity, 'defeat');
    return hold('-', 1);
  };
  expect(hold('-', 60).tunes).toEqual(['meadow']);
  expect(hold('R', 90).tunes).toEqual(['meadow', 'boss']);
  expect(hit().place.mix).toBe('normal');
  expect(hit().place.mix).toBe('chase');
  expect(hit()).toMatchObject({ tunes: ['meadow', 'boss', 'meadow'], place: CALM });
});

it('keeps the boss tune through a short retreat, but not a long one', () => {
  const { hold } = listenTo(ARENA);
  hold('R', 70);
  expect(hold('L', 300).tunes).toEqual(['meadow', 'boss']);
  expect(hold('-', 400).tunes).toEqual(['meadow', 'boss', 'meadow']);
});

it('fights a boss in silence in a level without music', () => {
  expect(listenTo(`music: none\n${ARENA}`).hold('R', 90).tunes).toEqual(['none']);
});

it('is muffled in a dive, and not while afloat', () => {
  const { hold } = listenTo(`mood: rain\n🙂\n${'💧\n'.repeat(6)}🟩`);
  expect(hold('-', 180).place).toEqual({ mix: 'normal', mood: 'rain' });
  expect(hold('D', 40).place).toEqual({ mix: 'underwater', mood: 'plain' });
});

it.each([
  ['front: stone 3-8,0', { mix: 'secret' }],
  ['camera: scroll 3-8,0', { mix: 'chase' }],
  ['mood: storm 3-8,0', { mood: 'storm' }],
])('follows "%s" in and out', (line, place) => {
  const { hold } = listenTo(`${line}\n${ROAD}`);
  expect(hold('-', 5).place).toEqual(CALM);
  expect(hold('R', 40).place).toEqual({ ...CALM, ...place });
  expect(hold('R', 240).place).toEqual(CALM);
});

it('swells while a boulder rolls at the hero', () => {
  const slope = Array.from({ length: 6 }, (_, row) => `${floor(row)}↘️`).join('\n');
  const { hold } = listenTo(`🟤\n${slope}⬜⬜⬜⬜⬜⬜🙂\n${floor(20)}`);
  expect(hold('-', 5).place.mix).toBe('normal');
  expect(hold('-', 90).place.mix).toBe('chase');
});

it('leaves the weather behind with the level', () => {
  const { audio, hold } = listenTo(`mood: rain\n${ROAD}`);
  const heard = hold('-', 1);
  expect(heard.place.mood).toBe('rain');
  audio.close();
  expect(heard.place).toEqual(CALM);
});

it('steps seven times a second, only while running', () => {
  const { hold } = listenTo(ROAD);
  expect(hold('-', 60).feet).toEqual([]);
  expect(hold('R', 60).feet).toEqual(Array(7).fill('grass step'));
});

it('steps on each surface in turn', () => {
  const text = `theme: frost\nmaterial: roof 4-7,1\n🙂\n${floor(8)}🟫🟫🟫🟫🧊🧊🧊🧊🧊🧊🧊🧊`;
  const surfaces = new Set(listenTo(text).hold('R', 120).feet);
  expect([...surfaces]).toEqual(['snow step', 'roof step', 'timber step', 'ice step']);
});

it.each([
  ['material: leaves\n🙂\n⬜\n⬜\n🟩', 'leaves land'],
  ['🙂\n⬜\n⬜\n🧱', 'brick land'],
])('lands on what is there: %j', (text, sound) => {
  expect(listenTo(text).hold('-', 30).feet).toEqual([sound]);
});

it('ducks the music for the fanfare', () => {
  expect(listenTo(`🙂⬜🏁\n${floor(3)}`).hold('R', 60).ducks).toBe(1);
});
