import type { World } from '../../ecs/world.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { Player } from '../../game/hero/hero.ts';
import { isCarrying } from '../../game/pennant/state.ts';
import { Progress } from '../../game/progress.ts';
import { Obstacles } from '../../game/solids.ts';
import type { FieldValue } from '../../level/level.ts';
import { Space } from '../../physics/space.ts';
import { assignChannels, channelOf } from '../art/channels.ts';
import { fetchLooks } from '../art/late-looks.ts';
import type { Rect } from '../geometry.ts';
import { fitFlag } from './flag-room.ts';
import { Heroes, Others, xOf, yOf, type ThingRow } from './rows.ts';
import { Track } from './track.ts';

/** Tiles from the hero within which everything is sure to be awake. */
const AWAKE = { columns: 26, rows: 20 };
/** Tiles that art may reach past its thing's cells: half the longest seesaw. */
const OVERHANG = 7;
const TALLEST = 4;
const ELBOW_ROOM = { reach: 1.2, shift: 0.24 };

/** Keeps a track for each entity of a world that has come into view. */
export class Tracker {
  /** In order of player. */
  heroes: readonly Track[] = [];
  private readonly tracks = new Map<number, Track>();
  private readonly channels: ReadonlyMap<FieldValue, number>;
  /** The world's own keeps scratch state, which is not the view's to write. */
  private readonly space: Space;
  private tick = 0;
  private alpha = 1;

  constructor(readonly world: World) {
    const { layout, terrain } = world.resource(CurrentLevel);
    this.channels = assignChannels(
      layout.placements.map(({ fields }) => fields),
      layout.placements.flatMap(({ blueprint, fields }) => (blueprint.workedBy ? [] : [fields])),
    );
    void fetchLooks(layout.placements.map(({ kind }) => kind));
    this.space = new Space(terrain, () => world.queryAwake(Obstacles));
  }

  /** Starts a frame, and places the heroes. */
  begin(alpha: number): void {
    const rows = this.world.queryAwake(Heroes);
    const { tick, won } = this.world.resource(Progress);
    // The level's clock stops at a win, but the world goes on for as long as the cheer.
    this.tick = tick + (won ? (rows[0]?.state?.ticks ?? 0) : 0);
    this.alpha = alpha;
    this.heroes = rows.map((row) => this.followHero(row));
    if (rows.length > 1)
      this.heroes = standApart([...this.heroes].sort((a, b) => a.model.player - b.model.player));
  }

  /** Places and visits everything else that can be seen. */
  forEachIn(view: Rect, visit: (track: Track) => void): void {
    const rows = this.isAwake(view) ? this.world.queryAwake(Others) : this.world.queryAll(Others);
    for (const row of rows) if (isInView(row, view)) visit(this.follow(row));
  }

  lastSeen(entity: number): Track | undefined {
    return this.tracks.get(entity);
  }

  forget(): void {
    this.tracks.clear();
  }

  private isAwake({ left, top, right, bottom }: Rect): boolean {
    return this.heroes.some(
      ({ x, y }) =>
        Math.max(x - left, right - x) <= AWAKE.columns &&
        Math.max(y - top, bottom - y) <= AWAKE.rows,
    );
  }

  private followHero(row: ThingRow): Track {
    const track = this.follow(row);
    const { model } = track;
    model.player = this.world.read(row.entity, Player)?.index ?? 0;
    model.carries =
      isCarrying(this.world, row.entity) && model.state !== 'barrel' && model.state !== 'away';
    return track;
  }

  private follow(row: ThingRow): Track {
    let track = this.tracks.get(row.entity);
    if (!track) {
      this.tracks.set(row.entity, (track = new Track(row.thing, row.entity)));
      track.model.channel = this.channels.get(channelOf(row.thing.fields) ?? '') ?? 0;
      if (row.thing.blueprint.role === 'goal')
        Object.assign(track, fitFlag(this.world.resource(CurrentLevel).layout, row.thing));
    }
    track.follow(row, this.tick, this.alpha, this.space);
    return track;
  }
}

/** Heroes pass through each other, so two who stand in one place are drawn a little to either side. */
function standApart(heroes: Track[]): Track[] {
  const [one, two] = heroes;
  if (!one || !two || two.model.state === 'away') return heroes;
  const nearness = Math.max(1 - Math.hypot(one.x - two.x, one.y - two.y) / ELBOW_ROOM.reach, 0);
  one.x += ELBOW_ROOM.shift * nearness;
  two.x -= ELBOW_ROOM.shift * nearness;
  return heroes;
}

function isInView(row: ThingRow, { left, top, right, bottom }: Rect): boolean {
  const x = xOf(row);
  const y = yOf(row);
  const cable = row.links?.to[0];
  const swing = row.pivot ? row.thing.height : 0;
  const reach = row.rigid ? OVERHANG : row.thing.width / 2 + 2.5 + swing + Math.abs(cable?.x ?? 0);
  const drop = row.rigid ? OVERHANG : 1 + Math.abs(cable?.y ?? 0);
  return (
    x + reach > left &&
    x - reach < right &&
    y + drop > top &&
    y - row.thing.height - TALLEST < bottom
  );
}
