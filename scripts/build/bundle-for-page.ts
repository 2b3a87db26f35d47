import { build } from 'vite';
import { slimPhaser } from './slim-phaser.ts';

/** Bundles a module into one script, which leaves its exports in a global of the given name. */
export async function bundleForPage(entry: string, name: string): Promise<string> {
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [slimPhaser()],
    build: { write: false, minify: false, lib: { entry, name, formats: ['iife'] } },
  });
  const [bundle] = [result].flat();
  if (!bundle || !('output' in bundle)) throw new Error('Vite built no bundle.');
  return bundle.output[0].code;
}
