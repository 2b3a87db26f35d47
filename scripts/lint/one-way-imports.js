// An ESLint rule. The usual `import/no-cycle` ignores type-only imports, and knows no folders.
import { relative, sep } from 'node:path';
import { findChain, foldersCrossed, importsOf, readGraph } from './import-graph.js';

/** An editor keeps ESLint running while files change. */
const GRAPH_LIFETIME_MS = 30_000;
let cached;

function graphOf(root) {
  if (!cached || Date.now() > cached.expires) {
    cached = {
      graph: readGraph(root, ['src', 'scripts']),
      expires: Date.now() + GRAPH_LIFETIME_MS,
    };
  }
  return cached.graph;
}

/** `scenes` for `src/scenes/map/trail.tsx`, and nothing outside `src`. */
const topFolderOf = (path) => /^src\/([^/]+)/.exec(path)?.[1];

function checkOrder(file, target, order) {
  const [from, to] = [file, target].map(topFolderOf);
  if (!from || target === 'package.json') return undefined;
  if (!to) return `${file} imports code from outside src.`;
  const unlisted = [from, to].find((folder) => !order.includes(folder));
  if (unlisted) return `src/${unlisted} has no place in the layers of eslint.config.js.`;
  if (order.indexOf(to) >= order.indexOf(from)) return undefined;
  return `src/${from} may not import src/${to}, which comes before it in the layers.`;
}

function checkCycle(graph, from, to, what) {
  const chain = findChain(graph, to, from);
  return chain && `Import cycle between ${what}: ${[from, ...chain].join(' → ')}`;
}

export const oneWayImports = {
  meta: {
    type: 'problem',
    schema: [
      {
        type: 'object',
        properties: {
          order: { type: 'array', description: 'What is in src. Each imports only later ones.' },
          interwoven: { type: 'array', description: 'Folders whose subfolders may form cycles.' },
        },
      },
    ],
  },

  create(context) {
    const { cwd, filename, sourceCode, options } = context;
    const [{ order, interwoven = [] }] = options;
    const file = relative(cwd, filename).replaceAll(sep, '/');
    const graph = graphOf(cwd);

    function checkFolders(target) {
      const crossed = foldersCrossed(file, target);
      // The order already covers the top level, and blames only the import that breaks it.
      if (!crossed || crossed[0] === `src/${topFolderOf(file)}`) return undefined;
      if (interwoven.some((folder) => file.startsWith(`${folder}/`))) return undefined;
      return checkCycle(graph, ...crossed, 'folders');
    }

    return {
      Program() {
        for (const { target, pos } of importsOf(file, sourceCode.text)) {
          const message =
            checkOrder(file, target, order) ??
            checkCycle(graph, file, target, 'files') ??
            checkFolders(target);
          if (message) context.report({ loc: sourceCode.getLocFromIndex(pos), message });
        }
      },
    };
  },
};
