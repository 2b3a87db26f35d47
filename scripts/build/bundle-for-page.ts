import { build, type Rolldown } from 'vite';
import { slimPhaser } from './slim-phaser.ts';

/** Bundles a module into one script, which leaves its exports in a global of the given name. */
export async function bundleScript(
  entry: string,
  name: string,
  minify = false,
): Promise<Rolldown.OutputChunk> {
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [slimPhaser()],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, minify, lib: { entry, name, formats: ['iife'] } },
  });
  const [bundle] = [result].flat();
  if (!bundle || !('output' in bundle)) throw new Error('Vite built no bundle.');
  return bundle.output[0];
}

export const bundleForPage = async (entry: string, name: string): Promise<string> =>
  (await bundleScript(entry, name)).code;
