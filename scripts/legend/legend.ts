import type { Catalogue, Group, Kind } from '../../src/level/catalogue.ts';
import { describeValues } from '../../src/level/fields.ts';

export const LEGEND_PAGE = 'docs/makers/legend.md';

const HEADINGS: Record<Group, string> = {
  terrain: 'Terrain',
  goal: 'Start and finish',
  pickup: 'Pickups',
  machine: 'Machines',
  body: 'Rigid bodies',
  enemy: 'Enemies',
  boss: 'Bosses',
};

const INTRODUCTION = `# Legend

Generated from the catalogue by \`npm run generate\`. ⬜ and ⬛ are empty. Fields are set with
[\`define:\`](levels.md#variants). Every kind also has \`tint\`: \`#rrggbb\`, or red, orange, yellow, green,
blue, purple or pink.`;

function describeKind({ symbol, kind, help, fields }: Kind): string[] {
  const own = Object.entries(fields).filter(([name]) => name !== 'tint');
  return [
    `- ${symbol} \`${kind}\`: ${help}`,
    ...own.map(
      ([name, spec]) => `  - \`${name}=${spec.default}\` (${describeValues(spec)}): ${spec.help}`,
    ),
  ];
}

export function writeLegend(catalogue: Catalogue): string {
  const sections = Object.entries(HEADINGS).flatMap(([group, heading]) => {
    const lines = catalogue.filter((kind) => kind.group === group).flatMap(describeKind);
    return lines.length > 0 ? `## ${heading}\n\n${lines.join('\n')}` : [];
  });
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}
