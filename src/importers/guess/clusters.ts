/** Tiles that only their layer names as things, and that lie side by side, are seldom one each. */
import type { Point } from '../../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { gather } from '../gather.ts';
import { keyOf } from '../geometry.ts';
import { layerNameOf, type SourceLevel } from '../source-level.ts';
import { leaveOut, type ItemGuess } from './guess.ts';
import { blueprintNamed } from './meaning.ts';

/** So many enemies in a block are a wall that enemies turn at. */
const CROWD = 6;
const PICTURED_KINDS = ['flag', 'checkpoint'];

/** The groups of places that touch by their sides. */
function clustersOf(places: readonly Point[], { width, height }: SourceLevel['tile']): Point[][] {
  const left = new Map(places.map((place) => [keyOf(place), place]));
  const clusters: Point[][] = [];
  for (const [key, seed] of left) {
    left.delete(key);
    const cluster = [seed];
    for (const { x, y } of cluster) {
      const sides = [
        { x: x - width, y },
        { x: x + width, y },
        { x, y: y - height },
        { x, y: y + height },
      ];
      for (const side of sides) if (left.delete(keyOf(side))) cluster.push(side);
    }
    clusters.push(cluster);
  }
  return clusters;
}

/** The middle of its lowest row. */
function footOf(cluster: readonly Point[]): Point | undefined {
  const lowest = cluster.reduce((most, { y }) => Math.max(most, y), -Infinity);
  const row = cluster.filter(({ y }) => y === lowest).sort((a, b) => a.x - b.x);
  return row[Math.floor(row.length / 2)];
}

/** A goal that is painted with several tiles is one flag, and a solid block of enemies is a marker. */
export function mergeClusters(guesses: readonly ItemGuess[], { tile }: SourceLevel): ItemGuess[] {
  const groups = new Map<string, ItemGuess[]>();
  for (const guess of guesses) {
    const { kind = '', item, clues } = guess;
    const isCrowd = blueprintNamed(kind)?.group === 'enemy' && clues[0]?.source === 'layer';
    if (item.source !== 'object' && (isCrowd || PICTURED_KINDS.includes(kind))) {
      gather(groups, `${kind} ${layerNameOf(item)}`, guess);
    }
  }
  const changed = new Map<ItemGuess, ItemGuess[]>();
  for (const group of groups.values()) {
    const clusters = clustersOf(
      group.flatMap(({ item }) => item.places),
      tile,
    );
    const feet = new Set(clusters.flatMap((cluster) => footOf(cluster) ?? []).map(keyOf));
    const why = NOTES.why.enemyMarker;
    for (const guess of group) {
      const places = guess.item.places.filter((place) => feet.has(keyOf(place)));
      if (PICTURED_KINDS.includes(guess.kind ?? '')) {
        // The picture of a castle or a door stays behind its flag.
        const drawing = clusters.some(({ length }) => length > 1) ? undefined : guess.item.drawing;
        changed.set(
          guess,
          places[0] ? [{ ...guess, item: { ...guess.item, places, drawing } }] : [],
        );
      } else if (clusters.some(({ length }) => length >= CROWD))
        changed.set(guess, [leaveOut(guess, why, why)]);
    }
  }
  return guesses.flatMap((guess) => changed.get(guess) ?? guess);
}
