import type { FieldValue } from '../../src/level/level.ts';

export function element(
  name: string,
  attributes: Record<string, FieldValue | undefined>,
  children: readonly string[] = [],
): string {
  const escape = (text: string): string =>
    text.replace(/[&<>"]/g, (it) => `&#${it.charCodeAt(0)};`);
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escape(String(value))}"`);
  const opening = `<${name}${written.join('')}`;
  if (children.length === 0) return `${opening}/>`;
  return `${opening}>\n${children.join('\n').replace(/^/gm, ' ')}\n</${name}>`;
}

export const toXml = (root: string): string => `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
