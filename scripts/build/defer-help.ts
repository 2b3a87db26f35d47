import type { Plugin } from 'vite';
import { readTranslations } from '../translations/files.ts';

/**
 * Only the editor shows the help of kinds and fields, but it is written in their blueprints, which
 * every player downloads. This leaves a number in place of each line, and gives the editor the list.
 */
export function deferHelp(): Plugin {
  // A language's file lists them without loading the game. A line that it lacks stays where it is.
  const lines = Object.keys(readTranslations('de').help ?? {});
  const numberOf = new Map(lines.map((line, index) => [line, index]));
  return {
    name: 'defer-help',
    apply: 'build',
    enforce: 'pre',
    config: () => ({ define: { 'import.meta.env.DEFERRED_HELP': JSON.stringify(lines) } }),
    transform: {
      filter: { id: /\/src\/game\/.*\.ts$/ },
      handler: (code) =>
        code.replace(/(['"])([A-Z].*?\.)\1/g, (literal, _quote, line: string) =>
          numberOf.has(line) ? `'${numberOf.get(line)}'` : literal,
        ),
    },
  };
}
