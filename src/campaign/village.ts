// A pack's village is one level, drawn as it is at the end. This takes out what is yet to be won.
import { CATALOGUE } from '../game/catalogue.ts';
import type { Region } from '../level/dressing/region.ts';
import { layOut, type Placement } from '../level/layout.ts';
import { EMPTY, heightOf, type Level, type Point } from '../level/level.ts';
import type { PackProgress } from './pack-progress.ts';
import type { PackWorld, Plot } from './pack.ts';

/** A friend who has moved in. `x` and `y` are its cell. */
export interface Resident extends Point {
  readonly look: string;
  /** The id of the world in which it was found. */
  readonly world: string;
}

export interface Village {
  readonly level: Level;
  /** The cell in which the file has its start. The square lies to its right, and its row is the street. */
  readonly start: Point;
  readonly residents: readonly Resident[];
}

const isOn = (plot: Plot | undefined, x: number): boolean =>
  plot !== undefined && x >= plot.from && x <= plot.to;

export const middleOf = ({ from, to }: Plot): number => (from + to + 1) / 2;

/** Each world's friends take the places of the friends on its plot, from the left. */
function residentsOf(things: readonly Placement[], progress: PackProgress): Resident[] {
  return progress.pack.worlds.flatMap(({ id, plot, levels }) => {
    const homes = things
      .filter(({ kind, x }) => kind === 'friend' && isOn(plot, x))
      .sort((a, b) => a.x - b.x);
    return levels
      .filter(({ friend }) => friend)
      .flatMap((level, index) => {
        const [home, look] = [homes[index], level.friend];
        if (!home || !look || !progress.hasFriendOf(level)) return [];
        return { x: home.x, y: home.y, look, world: id };
      });
  });
}

/** A missing piece keeps only what is no higher than the street's row, and it rains there. */
function dressingWithout(plan: Level, missing: readonly Plot[], street: number): Region[] {
  const isGone = ({ area }: Region): boolean =>
    area !== undefined && area.y < street && missing.some((plot) => isOn(plot, area.x));
  const rainOn = ({ from, to }: Plot): Region => ({
    layer: 'mood',
    style: 'rain',
    area: { x: from, y: 0, width: to - from + 1, height: heightOf(plan) },
  });
  return [...plan.dressing.filter((region) => !isGone(region)), ...missing.map(rainOn)];
}

/** The village with the pieces of the `restored` worlds, and the friends who have been found. */
export function villageOf(
  plan: Level,
  progress: PackProgress,
  restored: readonly PackWorld[],
): Village {
  const { worlds } = progress.pack;
  const things = layOut(plan, CATALOGUE).placements;
  const start = things.find(({ kind }) => kind === 'start') ?? { x: 0, y: 0 };
  const missing = worlds.flatMap((world) => (!restored.includes(world) && world.plot) || []);
  const isMissing = (x: number): boolean => missing.some((plot) => isOn(plot, x));
  const residents = residentsOf(things, progress);

  const rows = plan.rows.map((row, y) =>
    row.map((symbol, x) => (y < start.y && isMissing(x) ? EMPTY : symbol)),
  );
  const signs: string[] = [];
  for (const { kind, blueprint, x, y, symbol, text } of things) {
    const row = rows[y];
    if (blueprint.role !== 'sign' || !row) continue;
    if (worlds.some(({ plot }) => isOn(plot, x))) {
      // A sign on a plot tells of what is missing.
      const resident = residents.find((each) => each.x === x && each.y === y);
      row[x] = resident?.look ?? (kind === 'sign' && isMissing(x) ? symbol : EMPTY);
    }
    if (row[x] !== EMPTY) signs.push(text);
  }
  const looks = [...new Set(residents.map(({ look }) => look))];
  const definitions = [
    ...plan.definitions,
    ...looks.map((look) => ({ symbol: look, kind: 'friend', overrides: { look } })),
  ];
  const dressing = dressingWithout(plan, missing, start.y);
  return { level: { ...plan, rows, signs, definitions, dressing }, start, residents };
}

/** The village's level with its start moved along the street, to the first free cell from `column`. */
export function startingAt({ level, start }: Village, column: number): Level {
  const street = [...(level.rows[start.y] ?? [])];
  const x = street.indexOf(EMPTY, Math.floor(column));
  if (x < 0) return level;
  [street[x], street[start.x]] = [street[start.x] ?? EMPTY, EMPTY];
  return { ...level, rows: level.rows.map((row, y) => (y === start.y ? street : row)) };
}

/** Rows added under a stage, so that a tall window sees no edge. */
const STAGE_DEPTH = 16;

/** The village as scenery for the story, whose figures are not the level's. Its start is out of sight. */
export function stageOf({ level, start }: Village): Level {
  const { entryAt } = layOut(level, CATALOGUE);
  const isCast = (x: number, y: number): boolean =>
    ['start', 'friend', 'pennant'].includes(entryAt(x, y)?.kind ?? '');
  const rows = level.rows.map((row, y) => row.map((symbol, x) => (isCast(x, y) ? EMPTY : symbol)));
  const soil = rows.at(-1) ?? [];
  const lowest = [level.rows[start.y]?.[start.x] ?? EMPTY, ...soil.slice(1)];
  return { ...level, rows: [...rows, ...Array<string[]>(STAGE_DEPTH).fill(soil), lowest] };
}
