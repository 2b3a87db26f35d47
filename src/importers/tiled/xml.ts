/** Tiled's XML and JSON say the same things. This turns the first into the second. */
import { XmlElement, type XmlDocument } from '@rgrove/parse-xml';
import { parseDecimal } from '../../level/fields.ts';

type Json = Record<string, unknown>;

const NUMBERS = new Set(
  `x y width height tilewidth tileheight offsetx offsety parallaxx parallaxy rotation
   id gid firstgid visible tilecount margin spacing opacity repeatx repeaty tileid duration
   parallaxoriginx parallaxoriginy`.split(/\s+/),
);

const LAYER_TYPES = new Map([
  ['layer', 'tilelayer'],
  ['objectgroup', 'objectgroup'],
  ['imagelayer', 'imagelayer'],
  ['group', 'group'],
]);

const elementsOf = (parent: XmlElement): XmlElement[] =>
  parent.children.filter((node) => node instanceof XmlElement);

const all = (parent: XmlElement, name: string): XmlElement[] =>
  elementsOf(parent).filter((element) => element.name === name);

/** Converts a child element, if there is one. */
function child<T>(
  parent: XmlElement,
  name: string,
  convert: (found: XmlElement) => T,
): T | undefined {
  const [found] = all(parent, name);
  return found && convert(found);
}

/** What is not a number stays text, for the schema to refuse by name. */
const numberOf = (text: string): number | string => parseDecimal(text.trim()) ?? text;

function attributesOf(element: XmlElement): Json {
  const attributes = Object.entries(element.attributes).map(([name, text]) => [
    name,
    NUMBERS.has(name) ? numberOf(text) : text,
  ]);
  return { ...Object.fromEntries(attributes), properties: propertiesOf(element) };
}

function propertiesOf(owner: XmlElement): Json[] | undefined {
  return child(owner, 'properties', (list) =>
    all(list, 'property').map((property) => {
      const members = propertiesOf(property)?.map(({ name, value }) => [name, value]);
      const value = members ? Object.fromEntries(members) : property.text;
      return { value, ...property.attributes };
    }),
  );
}

function pointsOf({ attributes: { points = '' } }: XmlElement): Json[] {
  return (points.match(/\S+/g) ?? []).map((pair) => {
    const [x, y] = pair.split(',').map(numberOf);
    return { x, y };
  });
}

function objectOf(object: XmlElement): Json {
  return {
    ...attributesOf(object),
    ellipse: child(object, 'ellipse', Boolean),
    capsule: child(object, 'capsule', Boolean),
    polygon: child(object, 'polygon', pointsOf),
    polyline: child(object, 'polyline', pointsOf),
    text: child(object, 'text', ({ text }) => ({ text })),
  };
}

function tilesOf(holder: XmlElement, encoding: string | undefined): unknown {
  if (encoding === undefined) {
    return all(holder, 'tile').map(({ attributes: { gid = '0' } }) => numberOf(gid));
  }
  return encoding === 'csv' ? (holder.text.match(/[^\s,]+/g) ?? []).map(Number) : holder.text;
}

function dataOf(data: XmlElement): Json {
  const { encoding, compression } = data.attributes;
  const chunks = all(data, 'chunk').map((chunk) => ({
    ...attributesOf(chunk),
    data: tilesOf(chunk, encoding),
  }));
  const tiles = chunks.length > 0 ? { chunks } : { data: tilesOf(data, encoding) };
  return { encoding, compression, ...tiles };
}

const imageOf = ({ attributes }: XmlElement): Json => ({
  image: attributes.source,
  transparentcolor: attributes.trans,
});

function layerOf(layer: XmlElement): Json {
  return {
    ...attributesOf(layer),
    ...child(layer, 'data', dataOf),
    ...child(layer, 'image', imageOf),
    type: LAYER_TYPES.get(layer.name),
    objects: all(layer, 'object').map(objectOf),
    layers: layersOf(layer),
  };
}

const layersOf = (parent: XmlElement): Json[] =>
  elementsOf(parent)
    .filter(({ name }) => LAYER_TYPES.has(name))
    .map(layerOf);

function tileOf(tile: XmlElement): Json {
  const image = child(tile, 'image', attributesOf);
  return {
    ...attributesOf(tile),
    image: image?.source,
    imagewidth: image?.width,
    imageheight: image?.height,
    animation: child(tile, 'animation', (list) => all(list, 'frame').map(attributesOf)),
    objectgroup: child(tile, 'objectgroup', layerOf),
  };
}

function tilesetOf(tileset: XmlElement): Json {
  return {
    ...attributesOf(tileset),
    ...child(tileset, 'image', imageOf),
    tileoffset: child(tileset, 'tileoffset', attributesOf),
    tiles: all(tileset, 'tile').map(tileOf),
  };
}

/** Before Tiled 1.9, classes were object types, in a file of their own. */
const objectTypeOf = (type: XmlElement): Json => ({
  name: type.attributes.name,
  members: all(type, 'property').map(({ attributes }) => ({
    ...attributes,
    value: attributes.default,
  })),
});

export function tiledJsonOf({ root }: XmlDocument): Json {
  switch (root?.name) {
    case 'map':
      return {
        ...attributesOf(root),
        infinite: root.attributes.infinite === '1',
        tilesets: all(root, 'tileset').map(tilesetOf),
        layers: layersOf(root),
      };
    case 'tileset':
      return tilesetOf(root);
    case 'template':
      return {
        tileset: child(root, 'tileset', tilesetOf),
        object: child(root, 'object', objectOf),
      };
    case 'objecttypes':
      return { propertyTypes: all(root, 'objecttype').map(objectTypeOf) };
    default:
      return {};
  }
}
