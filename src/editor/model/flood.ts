import { heightOf, widthOf, type Level, type Point } from '../../level/level.ts';

/** The cells that hold the same symbol as `origin` and join it by their sides. `origin` comes last. */
export function floodFrom(level: Level, origin: Point): Point[] {
  const symbol = level.rows[origin.y]?.[origin.x];
  const width = widthOf(level);
  const seen = new Uint8Array(width * heightOf(level));
  const region: Point[] = [];
  const visit = (x: number, y: number): void => {
    if (symbol === undefined || level.rows[y]?.[x] !== symbol || seen[y * width + x]) return;
    seen[y * width + x] = 1;
    region.push({ x, y });
  };

  visit(origin.x, origin.y);
  // The loop also reaches the cells that it adds.
  for (const { x, y } of region) {
    visit(x - 1, y);
    visit(x + 1, y);
    visit(x, y - 1);
    visit(x, y + 1);
  }
  return region.reverse();
}
