import { CATALOGUE } from '../game/catalogue.ts';
import { countKinds } from '../level/check.ts';
import { layOut } from '../level/layout.ts';
import { command, Exit } from './command.ts';
import { loadLevel } from './load-level.ts';
import { print, warn } from './output.ts';

export const check = command({
  usage: 'check LEVEL [--json]',
  summary: 'Reads a level, and says what is in it or what is wrong with it.',
  operands: ['level'],
  options: { json: { type: 'boolean' } },
  run(paths, { json }) {
    const { level, warnings } = loadLevel(paths.level);
    const { width, height, placements } = layOut(level, CATALOGUE);
    const hero = placements.find(({ blueprint }) => blueprint.role === 'start');
    const start = { x: hero?.x, y: hero?.y };
    const counts = countKinds(level, CATALOGUE);

    if (json) print(JSON.stringify({ name: level.name, width, height, start, counts, warnings }));
    else {
      print(`${level.name || paths.level}: ${width} × ${height}, start at ${start.x},${start.y}`);
      for (const [kind, count] of Object.entries(counts))
        print(`${String(count).padStart(7)} ${kind}`);
      warn(warnings);
    }
    return Exit.Success;
  },
});
