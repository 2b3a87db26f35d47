// What the campaign promises of its village, shop and story, however many levels it has.
import { expect, it } from 'vitest';
import { chaptersEarned } from '../../src/campaign/chapters.ts';
import { PackProgress } from '../../src/campaign/pack-progress.ts';
import { levelsOf, mainPath } from '../../src/campaign/pack.ts';
import { villageOf } from '../../src/campaign/village.ts';
import { loadLevel } from '../../src/cli/load-level.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { layOut } from '../../src/level/layout.ts';
import { scriptOf } from '../../src/scenes/story/script.ts';
import { costumeOf } from '../../src/view/art/outfits/costume-of.ts';
import { Pen } from '../../src/view/art/pen.ts';
import { readCampaign } from './read-campaign.ts';

const PACK = readCampaign('public/levels', { allowsBadLevels: false, warn: () => undefined });
const LEVELS = levelsOf(PACK);
const PLAN = loadLevel(`public/levels/${PACK.village}`).level;
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

const COMPLETE = new PackProgress(PACK, {
  levels: Object.fromEntries(
    LEVELS.map(({ id, gems, coins }) => [
      id,
      {
        best: { ticks: 60, assisted: false },
        gems,
        coins,
        skipped: false,
        friend: true,
        secret: true,
      },
    ]),
  ),
  opened: [],
  bought: [],
});

it('every world has a plot, and every friend a home with a line of its own', () => {
  const { residents, level } = villageOf(PLAN, COMPLETE, PACK.worlds);
  expect(PACK.worlds.filter(({ plot, story }) => !plot || !story)).toEqual([]);
  expect(residents).toHaveLength(COMPLETE.totals().friends);
  const { placements } = layOut(level, CATALOGUE);
  const lines = residents.map(({ x, y }) => placements.find((at) => at.x === x && at.y === y).text);
  expect(new Set(lines.filter(Boolean)).size).toBe(residents.length);
});

it('half the coins of the first two levels buy something', () => {
  const coins = sum(
    mainPath(LEVELS)
      .slice(0, 2)
      .map((level) => level.coins),
  );
  expect(PACK.shop[0].price).toBeLessThanOrEqual(coins / 2);
});

it.each(chaptersEarned(COMPLETE).map((chapter) => [chapter.name ?? chapter, chapter]))(
  'the chapter "%s" is short, has its captions, and draws finite figures throughout',
  (_, chapter) => {
    const costume = costumeOf({ scarf: 'rainbow', hat: 'wizard', pennant: 'fish' });
    const { act, captions } = scriptOf([chapter], PLAN, COMPLETE, costume);
    expect(act.seconds).toBeLessThan(15);
    expect(captions).toHaveLength(act.captionTimes.length);
    for (let seconds = 0; seconds < act.seconds; seconds += 0.25) {
      const stamps = [];
      const pen = new Pen({
        put: (_sprite, { a, d, e, f, alpha }) => stamps.push(a + d + e + f + alpha),
      });
      act.draw(pen, seconds);
      expect(sum(stamps) + act.focusAt(seconds) + act.rowsAt(seconds)).not.toBeNaN();
      expect(() => pen.restore()).toThrow(/restored more often/);
    }
  },
);
