/** Tiny maps for the importers' tests. Tiles are 10 pixels square. */
import { strToU8 } from 'fflate';
import { convertLevel, type Imported } from './convert.ts';
import { openImport } from './open.ts';
import type { ImportOptions } from './options.ts';
import { describeDoubts, describeLeftOut } from './report.ts';
import type { SourceFile } from './source-file.ts';

type Files = Record<string, string | object | Uint8Array>;

export const filesOf = (files: Files): SourceFile[] =>
  Object.entries(files).map(([name, content]) => {
    if (content instanceof Uint8Array) return { name, bytes: content };
    return {
      name,
      bytes: strToU8(typeof content === 'string' ? content : JSON.stringify(content)),
    };
  });

export function importFiles(
  files: Files,
  options: ImportOptions & { level?: string; join?: boolean } = {},
): Imported & { grid: string[]; shapes: string[]; notes: string } {
  const { level, art, report } = convertLevel(
    openImport(filesOf(files)).read(options.level, options.join),
    options,
  );
  return {
    level,
    art,
    report,
    grid: level.rows.map((row) => row.join('')),
    shapes: level.shapes.map((shape) =>
      shape
        .map(({ x, y }) => `${x},${y}`)
        .sort()
        .join(' '),
    ),
    notes: [
      ...report.warnings,
      ...describeDoubts(report),
      ...report.leftOut.map(describeLeftOut),
    ].join('\n'),
  };
}

export const tileset = (tiles = '', attributes = ''): string =>
  `<tileset firstgid="1" tilewidth="10" tileheight="10" ${attributes}>${tiles}</tileset>`;

export const layer = (name: string, csv: string): string =>
  `<layer name="${name}"><data encoding="csv">${csv}</data></layer>`;

export const objects = (name: string, ...list: string[]): string =>
  `<objectgroup name="${name}">${list.join('')}</objectgroup>`;

export function properties(values: Record<string, string | number | boolean>): string {
  const list = Object.entries(values).map(
    ([name, value]) => `<property name="${name}" value="${value}"/>`,
  );
  return `<properties>${list.join('')}</properties>`;
}

/** In the top left cell. */
export const PLAYER = objects('things', '<object type="player" x="5" y="5"/>');

export const tmx = (width: number, height: number, body: string, attributes = ''): string =>
  `<map width="${width}" height="${height}" tilewidth="10" tileheight="10" ${attributes}>${body}</map>`;

export const importMap = (
  [width, height]: [number, number],
  body: string,
  options?: ImportOptions,
): ReturnType<typeof importFiles> => importFiles({ 'map.tmx': tmx(width, height, body) }, options);

export const ldtkLevel = (identifier: string, entities: object[] = []): object => ({
  identifier,
  pxWid: 40,
  pxHei: 20,
  fieldInstances: [{ __identifier: 'Theme', __value: 'Frost' }],
  layerInstances: [
    { __identifier: 'Entities', __type: 'Entities', entityInstances: entities },
    {
      __identifier: 'Data',
      __type: 'IntGrid',
      layerDefUid: 1,
      intGridCsv: [0, 0, 0, 2, 1, 1, 3, 2],
    },
  ].map((instance) => ({ __cWid: 4, __cHei: 2, __gridSize: 10, ...instance })),
});

export const ldtkProject = (content: object): object => ({
  defs: {
    layers: [
      {
        uid: 1,
        intGridValues: [
          { value: 1, identifier: 'dirt' },
          { value: 3, identifier: 'marble', groupUid: 7 },
          { value: 2, identifier: 'ladder' },
        ],
        intGridValuesGroups: [{ uid: 7, identifier: 'walls' }],
      },
    ],
  },
  ...content,
});
