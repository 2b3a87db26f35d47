// `npm run deploy [-- --dry-run]`: zips the game and pushes it to itch.io with butler.
import { spawnSync } from 'node:child_process';
import manifest from '../../package.json' with { type: 'json' };
import { ZIP_FILE } from './archive.ts';

const TARGET = /^\w[\w-]*\/[\w-]+(:[\w-]+)?$/;
const CHANNEL = 'html5';

function findMissing({ ITCH_TARGET, BUTLER_API_KEY }: NodeJS.ProcessEnv): string[] {
  const missing: string[] = [];
  if (!ITCH_TARGET) {
    missing.push('ITCH_TARGET is not set. For https://you.itch.io/pennant it is you/pennant.');
  } else if (!TARGET.test(ITCH_TARGET)) {
    missing.push(`ITCH_TARGET is "${ITCH_TARGET}", but must be user/game or user/game:channel.`);
  }
  if (!BUTLER_API_KEY) {
    missing.push(
      'BUTLER_API_KEY is not set. Run "butler login", then copy the key whose source is wharf from https://itch.io/user/settings/api-keys.',
    );
  }
  if (spawnSync('butler', ['version']).error) {
    missing.push('butler is not on the PATH. Get it at https://itchio.itch.io/butler.');
  }
  return missing;
}

/** Returns the exit code. */
function deploy(args: string[], env: NodeJS.ProcessEnv): number {
  if (args.some((arg) => arg !== '--dry-run')) {
    console.error('Usage: npm run deploy [-- --dry-run]');
    return 1;
  }
  // Without the `--`, npm keeps the flag and only sets an environment variable. That must not publish either.
  const isDryRun = args.length > 0 || env.npm_config_dry_run === 'true';
  const missing = findMissing(env);
  if (missing.length > 0) {
    console.error([`A real deploy needs:`, ...missing].join('\n- '));
    if (!isDryRun) return 1;
  }
  // Share links lead to the game's page, which outlasts each upload's address.
  const [user, game] = env.ITCH_TARGET?.split(/[/:]/) ?? [];
  const buildEnv = game ? { VITE_GAME_PAGE: `https://${user}.itch.io/${game}`, ...env } : env;
  if (spawnSync('npm run zip', { shell: true, stdio: 'inherit', env: buildEnv }).status !== 0)
    return 1;

  const target = env.ITCH_TARGET || '<user>/<game>';
  const channel = target.includes(':') ? target : `${target}:${CHANNEL}`;
  const push = ['push', ZIP_FILE, channel, '--userversion', manifest.version];
  if (!isDryRun) return spawnSync('butler', push, { stdio: 'inherit' }).status ?? 1;
  console.log(`Dry run, nothing was sent. It would run: butler ${push.join(' ')}`);
  return 0;
}

process.exitCode = deploy(process.argv.slice(2), process.env);
