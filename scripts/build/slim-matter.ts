import type { Plugin } from 'vite';

/** All that `physics/rigid` uses of matter-js. Its published build also has an engine, a renderer and constraints. */
const USED = [
  'body/Body',
  'collision/Collision',
  'collision/Pair',
  'collision/Resolver',
  'geometry/Vector',
  'geometry/Vertices',
];
const SLIM = '\0slim-matter';

const nameOf = (path: string): string => path.slice(path.indexOf('/') + 1);

export const slimMatter = (): Plugin => ({
  name: 'slim-matter',
  apply: 'build',
  enforce: 'pre',
  resolveId: (id) => (id === 'matter-js' ? SLIM : undefined),
  load(id) {
    if (id !== SLIM) return undefined;
    const imports = USED.map((path) => `import ${nameOf(path)} from 'matter-js/src/${path}.js';`);
    return `${imports.join('\n')}\nexport default { ${USED.map(nameOf).join(', ')} };`;
  },
});
