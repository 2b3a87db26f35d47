// Installs Firefox, WebKitGTK and the virtual desktop that `npm run smoke` runs them on.
import { spawnSync } from 'node:child_process';

const PACKAGES = [
  ...['firefox-esr', 'libwebkit2gtk-4.1-0', 'gstreamer1.0-plugins-good'],
  ...['xvfb', 'openbox', 'xdotool', 'pulseaudio', 'pulseaudio-utils'],
  ...['libgl1-mesa-dri', 'libegl1', 'libgles2'],
];

function isInstalled(name: string): boolean {
  const { stdout } = spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name]);
  return String(stdout) === 'installed';
}

const missing = PACKAGES.filter((name) => !isInstalled(name)).join(' ');
if (missing) {
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}DEBIAN_FRONTEND=noninteractive apt-get`;
  const command = `${apt} update && ${apt} install --yes --no-install-recommends ${missing}`;
  console.error(`Installing: ${missing}`);
  if (spawnSync(command, { shell: true, stdio: 'inherit' }).status !== 0) {
    console.error(
      'That failed. The smoke test needs Debian 12, such as the node:20-bookworm image.',
    );
    process.exitCode = 1;
  }
}
