import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { layer, ldtkLevel, ldtkProject, PLAYER, tileset, tmx } from '../importers/test-maps.ts';
import { writeCode } from '../share/code.ts';
import { convert } from './convert.ts';
import { loadLevel } from './load-level.ts';

const folder = mkdtempSync(join(tmpdir(), 'pennant-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name: string, content: string | object): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}

const set = save('sets/a.tsx', tileset('<tile id="1" type="Prize"/>'));
const body = layer('ground', '0,1,0') + layer('extras', '0,0,2') + PLAYER;
const map = save('maps/a.tmx', tmx(3, 1, `<tileset firstgid="1" source="../sets/a.tsx"/>${body}`));
const project = save(
  'w.ldtk',
  ldtkProject({ levels: [ldtkLevel('A'), { identifier: 'B', externalRelPath: 'w/B.ldtkl' }] }),
);
save('w/B.ldtkl', ldtkLevel('B'));

describe('loadLevel', () => {
  it('finds the files that a map refers to on disk', () => {
    expect(loadLevel(map).files).toEqual([map, set]);
    expect(loadLevel(project, { level: 'B' }).level.name).toBe('B');
  });

  it('says when there are more levels than the one it took', () => {
    expect(loadLevel(project).warnings.join()).toContain('first of 2 levels: A, B');
  });

  it('takes a share code', () => {
    const { level } = loadLevel(map);
    expect(loadLevel(save('code.txt', writeCode({ level }))).level).toEqual(level);
  });

  it('names a file that is not there', () => {
    expect(() => loadLevel(join(folder, 'no.bw'))).toThrow('no.bw: There is no such file.');
  });
});

describe('pennant convert', () => {
  const written = (stream: NodeJS.WriteStream): string =>
    vi.mocked(stream.write).mock.calls.join('');
  beforeEach(() => {
    for (const stream of [process.stdout, process.stderr])
      vi.spyOn(stream, 'write').mockReturnValue(true);
  });
  afterEach(() => vi.restoreAllMocks());

  it('prints the level, and tells what it left out', () => {
    convert.run([map]);
    expect(written(process.stdout)).toBe('name: a\n\n🙂🟩⬜\n');
    expect(written(process.stderr)).toContain('Left out "Prize"');
  });

  it('writes a file by its options', () => {
    const output = join(folder, 'a.bw');
    convert.run([map, '-o', output, '--map', 'Prize=gem', '--layer', 'extras', '--theme', 'sky']);
    expect(readFileSync(output, 'utf8')).toBe('name: a\ntheme: sky\n\n🙂⬜💎\n');
  });

  it('lists levels', () => {
    convert.run([project, '--list']);
    expect(written(process.stdout)).toBe('A\nB\n');
  });

  it.each([
    [['--scale', 'big'], /--scale must be/],
    [['--map', 'Prize'], /THEIRS=KIND/],
    [['-o', map], /Write to another file/],
  ])('refuses bad options (%#)', (options, message) => {
    expect(() => convert.run([map, ...options])).toThrow(message);
  });
});
