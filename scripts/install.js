// Installs the packages unless they are there already. It runs first, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);

function isInstalled(name, lock) {
  const folder = `node_modules/${name}`;
  const version = readJson(`${folder}/package.json`)?.version;
  return version !== undefined && (!lock || version === lock.packages[folder]?.version);
}

const lock = readJson('package-lock.json');
const wanted = Object.keys(readJson('package.json').devDependencies);

if (!wanted.every((name) => isInstalled(name, lock))) {
  // Scripts are off because ours would build, which calls this. The `--no-` flags undo what the
  // npm command around this one may pass down. Standard output is left to that command.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --no-dry-run --no-global';
  const { status } = spawnSync(`npm install ${flags}`, { shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
