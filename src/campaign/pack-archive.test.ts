import { strFromU8, strToU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { pngOfSize } from '../artwork/test-images.ts';
import { fileSetOf } from '../importers/file-set.ts';
import { openImport } from '../importers/open.ts';
import { filesOf, layer, PLAYER, tmx } from '../importers/test-maps.ts';
import { unzipAll } from '../importers/zip.ts';
import { isProof } from '../replay/proof.ts';
import { packOfProject } from './assemble-pack.ts';
import { exportGame } from './export-game.ts';
import { packScript } from './game-page.ts';
import { findManifest, openArchive, readPack, zipFiles } from './pack-archive.ts';
import { levelsOf } from './pack.ts';
import { manifestOf, packOf } from './test-packs.ts';

const LEVEL = '🙂⬜🏁\n🟩🟩🟩';
const FILES = {
  'pack.json': manifestOf(['a', 'b', 'c']),
  'a.bw': LEVEL,
  'a.run': '60 R',
  'b.bw': LEVEL,
  'b.run': '60 L',
  'c.bw': LEVEL,
};

function open(changes = {}, folder = '') {
  const entries = filesOf({ ...FILES, ...changes }).map(({ name, bytes }) => [
    folder + name,
    bytes,
  ]);
  const files = unzipAll([{ name: 'p.pennant', bytes: zipFiles(entries) }]);
  return readPack(findManifest(files), fileSetOf(files), isProof);
}

describe('a pack file', () => {
  it('opens from a folder in its zip, and plays its own levels', async () => {
    const archive = open({}, 'My pack/');
    const [first, second] = levelsOf(archive.pack);
    expect((await openArchive(archive).level(first)).rows).toHaveLength(2);
    expect((await openArchive(archive).run(first)).inputs).toHaveLength(60);
    expect(await openArchive(archive).run(second)).toBeUndefined();
  });

  it('warns of each level that is not proven', () => {
    expect(open().warnings).toEqual([
      'b.bw is not proven. Its run does not win it.',
      'c.bw is not proven. It has no winning run.',
    ]);
  });

  it('keeps only what its manifest leads to', () => {
    const { files } = open({
      'a.bw': `sprite: hero = pip.png\n${LEVEL}`,
      'pip.png': pngOfSize(8, 8),
      'spare.png': pngOfSize(9, 9),
      'game.js': 'alert(1)',
      '../index.html': '<p>',
    });
    expect([...files.keys()]).toEqual([
      'pack.json',
      'a.bw',
      'a.run',
      'b.bw',
      'c.bw',
      expect.stringMatching(/^art\/\w{16}\.png$/),
    ]);
  });

  it.each([
    [{ 'pack.json': { ...manifestOf(['a']), id: 'campaign' } }, `"campaign" is the game's own`],
    [
      { 'pack.json': manifestOf(['a', 'z']) },
      'z.bw: The manifest lists it, but it is not in the pack.',
    ],
    [{ 'pack.json': manifestOf([{ id: 'a', file: '../a.bw' }]) }, 'inside the pack'],
    [{ 'b.bw': 'no grid' }, 'b.bw: There is no grid'],
    [
      { 'a.bw': `sprite: hero = pip.png\n${LEVEL}`, 'pip.png': '<svg/>' },
      'pip.png: It is not a PNG',
    ],
  ])('is refused with its cause (%#)', (changes, cause) => {
    expect(() => open(changes)).toThrow(cause);
  });
});

it('a Tiled world becomes a pack of its maps, or of one joined level', () => {
  const map = tmx(2, 2, layer('ground', '0,0,1,1') + PLAYER);
  const world = { maps: [{ fileName: 'west.tmx' }, { fileName: 'east.tmx', x: 20 }] };
  const project = openImport(filesOf({ 'east.tmx': map, 'west.tmx': map, 'isle.world': world }));
  const { pack } = packOfProject(project, {});
  expect([pack.name, ...levelsOf(pack).map(({ name }) => name)]).toEqual(['isle', 'west', 'east']);
  expect(levelsOf(packOfProject(project, {}, true).pack)).toHaveLength(1);
});

it("an exported game has our code and only the maker's pack, whose title stays text", async () => {
  const built = {
    'index.html': `<title>P</title><meta name="description" content="x">${packScript(packOf(['ours']))}<div id="stage"></div><h1>P</h1><script defer src="https://host.example/x.js"></script>`,
    'game-files.json': '["assets/game.js"]',
    'assets/game.js': 'code',
  };
  const name = '</script><b>$& "x"';
  const archive = open({ 'pack.json': { ...manifestOf(['a']), name } });
  const zip = unzipSync(await exportGame(archive, async (path) => strToU8(built[path])));
  expect(Object.keys(zip).sort().join(' ')).toBe(
    'assets/game.js game-files.json index.html levels/a.bw levels/a.run levels/pack.json manifest.webmanifest precache.js',
  );
  expect(JSON.parse(strFromU8(zip['manifest.webmanifest'])).name).toBe(name);
  const cached = [...strFromU8(zip['precache.js']).matchAll(/"url":"(.*?)"/g)].map(
    ([, url]) => url,
  );
  expect([...cached, 'precache.js'].sort()).toEqual(Object.keys(zip).sort());
  const page = strFromU8(zip['index.html']);
  expect(page).toContain('<div id="stage" class="plain">');
  expect(page).not.toMatch(/<b>|ours|host\.example/);
  expect(JSON.parse(/id="pack">(.*?)<\/script>/.exec(page)[1]).name).toBe(name);
});

it('a zip that is cut off between two files is refused', () => {
  const zip = zipFiles(filesOf(FILES).map(({ name, bytes }) => [name, bytes]));
  const bytes = zip.subarray(0, Buffer.from(zip).lastIndexOf('PK\x03\x04'));
  expect(() => unzipAll([{ name: 'cut.pennant', bytes }])).toThrow('cut off');
});
