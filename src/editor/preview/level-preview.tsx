import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ArtFiles } from '../../artwork/art-files.ts';
import type { Level } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import type { Size } from '../../view/geometry.ts';
import { loadTileArt } from '../../view/own-art/load.ts';
import { keptIn, wholeOf, type Area } from '../model/area.ts';
import { startOf } from '../model/cells.ts';
import { paintLevel } from './paint-level.ts';

const PIXELS = { whole: 1600, cropped: 300, perTile: 48 };

interface LevelPreviewProps {
  level: Level;
  /** Shows only so many cells, round the start. */
  most?: Size;
  /** Without one, it is decoration. */
  label?: string;
  /** The files of a level that was just imported with its art. */
  artFiles?: ArtFiles;
}

function areaShown(level: Level, most: Size | undefined): Area {
  const whole = wholeOf(level);
  if (!most) return whole;
  const { x, y } = startOf(level);
  const width = Math.min(most.width, whole.width);
  const height = Math.min(most.height, whole.height);
  return keptIn(whole, {
    x: x - Math.floor(width / 4),
    y: y - Math.floor(height / 2),
    width,
    height,
  });
}

export function LevelPreview({ level, most, label, artFiles }: LevelPreviewProps): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const area = areaShown(level, most);
    const pixels = most ? PIXELS.cropped : PIXELS.whole;
    // Whole pixels, or seams would show between the cells.
    const tile = clamp(Math.floor(pixels / Math.max(area.width, area.height)), 1, PIXELS.perTile);
    Object.assign(context.canvas, { width: area.width * tile, height: area.height * tile });
    paintLevel(context, level, area, tile);

    if (!level.art || !artFiles) return;
    const painting = new AbortController();
    void loadTileArt(level.art.file, async (name) => artFiles.get(name)).then(
      (art) => painting.signal.aborted || paintLevel(context, level, area, tile, art),
    );
    return () => painting.abort();
  }, [level, most, artFiles]);
  return (
    <canvas
      ref={canvas}
      class="level-preview"
      role={label ? 'img' : undefined}
      aria-label={label}
    />
  );
}
