interface ModuleGraph {
  getModuleInfo(id: string): { readonly importers: readonly string[] } | null;
}

const ENGINE = /src\/app\/engine\.ts$/;

/** Whether the engine imports a module, directly or through others, and so always loads it. */
function isInEngine(id: string, graph: ModuleGraph): boolean {
  const importers = new Set([id]);
  for (const each of importers) {
    if (ENGINE.test(each)) return true;
    for (const importer of graph.getModuleInfo(each)?.importers ?? []) importers.add(importer);
  }
  return false;
}

/** Each lazy import would otherwise cut what is always loaded into more small files, which compress worse. */
export const CHUNK_GROUPS = [
  { name: 'index', tags: ['$initial' as const], priority: 1 },
  { name: (id: string, graph: ModuleGraph) => (isInEngine(id, graph) ? 'engine' : null) },
];
