import { quote } from '../../level/input-error.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import type { ImportOptions } from '../options.ts';
import type { Notes } from '../report.ts';
import { layerNameOf, type SourceItem } from '../source-level.ts';

export const objectNameOf = ({ name, className }: SourceItem): string =>
  name || className || 'unnamed';

/** Any case will do, and `*` stands for any text. */
function matches(pattern: string, name: string): boolean {
  const text = name.toLowerCase();
  const [first = '', ...others] = pattern.toLowerCase().split('*');
  const last = others.pop();
  if (last === undefined) return text === first;
  let at = first.length;
  for (const part of others) {
    at = text.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return text.startsWith(first) && text.slice(at).endsWith(last);
}

/** Keeps the terrain that the layer and object filters let through. */
export function filterTerrain<T extends { readonly item: SourceItem }>(
  terrain: readonly T[],
  { layers, objects }: ImportOptions,
  notes: Notes,
): T[] {
  const idle = new Set([...(layers ?? []), ...(objects ?? [])]);
  const passes = (patterns: readonly string[] | undefined, names: readonly string[]): boolean => {
    const matching = patterns?.filter((pattern) => names.some((name) => matches(pattern, name)));
    matching?.forEach((pattern) => idle.delete(pattern));
    return matching?.length !== 0;
  };

  const kept = terrain.filter(({ item }) => {
    const [layer, object] = [layerNameOf(item), objectNameOf(item)];
    const passesLayers = passes(layers, [layer, ...item.layer.path]);
    const passesObjects = item.source !== 'object' || passes(objects, [object]);
    if (passesLayers && passesObjects) return true;
    const what = passesLayers
      ? NOTES.what.object({ name: quote(object) })
      : NOTES.what.terrain({ layer: quote(layer) });
    notes.leaveOut(what, NOTES.why.filtered, item.places.length);
    return false;
  });
  for (const pattern of idle) notes.warn(NOTES.warnings.idleFilter({ pattern: quote(pattern) }));
  return kept;
}
