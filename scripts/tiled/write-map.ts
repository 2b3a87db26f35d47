import { CATALOGUE } from '../../src/game/catalogue.ts';
import { legendOf, type Entry } from '../../src/level/legend.ts';
import { heightOf, widthOf, type Level } from '../../src/level/level.ts';
import { KIT_FILES, propertiesOf, TILE_SIZE, type Property } from './kit.ts';
import { element, toXml } from './xml.ts';

const gidOf = ({ kind }: Entry): number => CATALOGUE.findIndex((it) => it.kind === kind) + 1;

function propertyList(properties: readonly Property[]): string[] {
  const listed = properties.map(({ name, type, propertyType, value }) =>
    element('property', { name, type, propertytype: propertyType, value }),
  );
  return listed.length > 0 ? [element('properties', {}, listed)] : [];
}

/** A level as a map that uses the kit: plain terrain as tiles, and the rest as objects. */
export function writeMap(level: Level): string {
  const legend = legendOf(level, CATALOGUE);
  const defined = new Set(level.definitions.map(({ symbol }) => symbol));
  const signs = level.signs.values();
  const things: string[] = [];

  const rows = level.rows.map((row, y) =>
    row.map((symbol, x) => {
      const entry = legend.get(symbol);
      if (!entry) return 0;
      const { blueprint, fields } = entry;
      if (blueprint.group === 'terrain' && !defined.has(symbol)) return gidOf(entry);

      const text = blueprint.role === 'sign' ? (signs.next().value ?? '') : '';
      const defaults = propertiesOf(blueprint);
      const changed = propertiesOf(blueprint, { ...fields, text }).filter(
        ({ value }, index) => value !== defaults[index]?.value,
      );
      const place = {
        x: x * TILE_SIZE,
        y: (y + 1) * TILE_SIZE,
        width: TILE_SIZE,
        height: TILE_SIZE,
      };
      const attributes = { id: things.length + 1, gid: gidOf(entry), ...place };
      things.push(element('object', attributes, propertyList(changed)));
      return 0;
    }),
  );
  const shapes = level.shapes.map((shape, index) => {
    const points = shape.map(({ x, y }) => `${x * TILE_SIZE},${y * TILE_SIZE}`).join(' ');
    const attributes = { id: things.length + index + 1, x: 0, y: 0 };
    return element('object', attributes, [element('polygon', { points })]);
  });

  const size = { width: widthOf(level), height: heightOf(level) };
  const map = {
    version: '1.8',
    orientation: 'orthogonal',
    ...size,
    tilewidth: TILE_SIZE,
    tileheight: TILE_SIZE,
    backgroundcolor: '#bfe6ff',
    nextlayerid: 4,
    nextobjectid: things.length + shapes.length + 1,
  };
  return toXml(
    element('map', map, [
      ...propertyList([
        { name: 'name', type: 'string', value: level.name },
        { name: 'theme', type: 'string', propertyType: 'theme', value: level.theme },
      ]),
      element('tileset', { firstgid: 1, source: KIT_FILES.tileset }),
      element('layer', { id: 1, name: 'terrain', ...size }, [
        element('data', { encoding: 'csv' }, [rows.join(',\n')]),
      ]),
      element('objectgroup', { id: 2, name: 'collision' }, shapes),
      element('objectgroup', { id: 3, name: 'things' }, things),
    ]),
  );
}
