import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';

const SOURCE = /(?<!\.test)\.tsx?$/;

/** A file's relative imports: static, dynamic and type-only. Paths are from the project's root. */
export function importsOf(file, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: posix.join(posix.dirname(file), fileName), pos }));
}

/** The two sibling folders that an import crosses between, if it does. */
export function foldersCrossed(file, target) {
  const [from, to] = [file, target].map((path) => posix.dirname(path).split('/'));
  const depth = from.findIndex((name, index) => name !== to[index]);
  if (depth < 1 || depth >= to.length) return undefined;
  return [from, to].map((names) => names.slice(0, depth + 1).join('/'));
}

/** What each file imports, and each folder from its siblings. */
export function readGraph(root, folders) {
  const graph = new Map();
  const link = (from, to) => graph.set(from, (graph.get(from) ?? new Set()).add(to));
  const files = folders
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
    )
    .filter((file) => SOURCE.test(file))
    .map((file) => file.replaceAll(sep, '/'));
  for (const file of files) {
    for (const { target } of importsOf(file, readFileSync(join(root, file), 'utf8'))) {
      link(file, target);
      const crossed = foldersCrossed(file, target);
      if (crossed) link(...crossed);
    }
  }
  return graph;
}

/** The shortest chain of imports from one node to another, with both ends. */
export function findChain(graph, from, to) {
  const reachedFrom = new Map([[from, undefined]]);
  for (const node of reachedFrom.keys()) {
    for (const next of graph.get(node) ?? []) {
      if (!reachedFrom.has(next)) reachedFrom.set(next, node);
    }
  }
  if (!reachedFrom.has(to)) return undefined;
  const chain = [];
  for (let node = to; node !== undefined; node = reachedFrom.get(node)) chain.unshift(node);
  return chain;
}
