import { createWorld } from '../../src/game/simulation.ts';
import { heightOf, widthOf, type Level, type Point } from '../../src/level/level.ts';
import { TICKS_PER_SECOND } from '../../src/physics/time.ts';
import { Playback } from '../../src/replay/playback.ts';
import { readRun } from '../../src/replay/run-text.ts';
import { createContext } from '../../src/view/art/canvas.ts';
import { fetchLooks } from '../../src/view/art/late-looks.ts';
import { INK, WHITE } from '../../src/view/art/palette.ts';
import { Studio } from './studio.ts';

export interface PictureRequest {
  readonly level: Level;
  /** Where the hero went: one line for each life. */
  readonly paths: readonly (readonly Point[])[];
  /** Pixels to a tile, at most. */
  readonly tile: number;
  /** A wider level is folded into strips of about this many columns. */
  readonly columns: number;
}

export interface ShotsRequest {
  readonly level: Level;
  /** The text of a `.run`. */
  readonly run: string;
  readonly count: number;
}

const SHOT = { width: 640, height: 360 };
/** Played before each shot, so that the camera is where a player would have it. */
const RUN_UP_TICKS = 60;
const RULER = 22;
const MAX_PIXELS = { strip: 3000, picture: 16_000 };

function drawPaths(context: CanvasRenderingContext2D, paths: PictureRequest['paths']): void {
  context.lineJoin = context.lineCap = 'round';
  context.beginPath();
  for (const path of paths)
    path.forEach(({ x, y }, i) => (i ? context.lineTo(x, y) : context.moveTo(x, y)));
  for (const [colour, width] of [
    [INK, 0.2],
    [WHITE, 0.1],
  ] as const) {
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.stroke();
  }
}

function drawPicture(studio: Studio, { level, paths, ...wanted }: PictureRequest): string {
  const [width, rows] = [widthOf(level), heightOf(level)];
  const strips = Math.ceil(width / wanted.columns);
  const columns = Math.ceil(width / strips);
  const tile = Math.min(
    wanted.tile,
    MAX_PIXELS.strip / Math.max(columns, rows),
    (MAX_PIXELS.picture / strips - RULER) / rows,
  );
  const size = { width: Math.round(columns * tile), height: Math.round(rows * tile) };

  const context = createContext(size.width + RULER, (size.height + RULER) * strips);
  context.fillStyle = INK;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  Object.assign(context, {
    fillStyle: WHITE,
    font: '12px sans-serif',
    textAlign: 'center',
    textBaseline: 'middle',
  });

  const view = studio.show(createWorld(level));
  const numberEvery = 5 * Math.ceil(8 / tile);
  for (let strip = 0; strip < strips; strip++) {
    const left = strip * columns;
    view.freeCamera = { x: left + columns / 2, y: rows / 2, zoom: tile };
    context.setTransform(1, 0, 0, 1, RULER, RULER + strip * (size.height + RULER));
    context.drawImage(studio.shoot(view, size), 0, 0);
    for (let x = left; x < left + columns; x++) {
      if (x % numberEvery === 0) context.fillText(String(x), (x - left + 0.5) * tile, -RULER / 2);
    }
    for (let y = 0; y < rows; y += numberEvery)
      context.fillText(String(y), -RULER / 2, (y + 0.5) * tile);
    context.transform(tile, 0, 0, tile, -left * tile, 0);
    drawPaths(context, paths);
  }
  view.destroy();
  return context.canvas.toDataURL('image/png');
}

/** The game's own view at moments spread evenly over a run, side by side. */
function drawShots(studio: Studio, { level, run, count }: ShotsRequest): string {
  const context = createContext(SHOT.width * count, SHOT.height);
  const playback = new Playback(level, readRun(run));
  const view = studio.show(playback.world);
  for (let shot = 0; shot < count; shot++) {
    playback.seek((playback.length * (shot + 0.5)) / count - RUN_UP_TICKS);
    view.cut();
    for (let tick = 0; tick < RUN_UP_TICKS; tick++) {
      playback.step();
      studio.display.size = SHOT;
      view.draw(1, 1000 / TICKS_PER_SECOND);
    }
    context.drawImage(studio.shoot(view, SHOT), shot * SHOT.width, 0);
  }
  view.destroy();
  return context.canvas.toDataURL('image/png');
}

const studio = fetchLooks().then(() => Studio.open());

/** Gives a PNG as a data URL. */
export const picture = async (request: PictureRequest | ShotsRequest): Promise<string> =>
  'run' in request ? drawShots(await studio, request) : drawPicture(await studio, request);
