import { mkdirSync, readdirSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SCREEN } from './desktop.ts';

export type Engine = 'firefox' | 'webkit';

export interface Launch {
  url: string;
  /** Where the profile is kept from one launch to the next. */
  folder: string;
  proxyPort: number;
  /** Firefox only. */
  preferences?: Record<string, string | number | boolean>;
}

type Command = [program: string, args: string[]];

function firefox({ url, folder, proxyPort, preferences }: Launch): Command {
  const profile = join(folder, 'firefox');
  const all = {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.connectivity-service.enabled': false,
    'network.captive-portal-service.enabled': false,
    'network.trr.mode': 5,
    // No welcome pages, and no questions about quitting.
    'browser.aboutwelcome.enabled': false,
    'browser.preonboarding.enabled': false,
    'browser.startup.homepage_override.mstone': 'ignore',
    'datareporting.policy.dataSubmissionEnabled': false,
    'termsofuse.bypassNotification': true,
    'browser.startup.couldRestoreSession.count': -1,
    'browser.warnOnQuit': false,
    'security.sandbox.warn_unprivileged_namespaces': false,
    ...preferences,
  };
  const lines = Object.entries(all).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  mkdirSync(profile, { recursive: true });
  writeFileSync(join(profile, 'user.js'), lines.join(''));
  const size = ['--width', `${SCREEN.width}`, '--height', `${SCREEN.height}`];
  return ['firefox-esr', ['--no-remote', '--profile', profile, ...size, url]];
}

function webkit({ url, proxyPort }: Launch): Command {
  const program = readdirSync('/usr/lib')
    .map((architecture) => `/usr/lib/${architecture}/webkit2gtk-4.1/MiniBrowser`)
    .find(existsSync);
  if (!program) throw new Error("WebKitGTK's MiniBrowser is not installed.");
  const proxy = [`--proxy=http://127.0.0.1:${proxyPort}`];
  const direct = ['--ignore-host=127.0.0.1', '--ignore-host=localhost'];
  // Tracking prevention is on, as it is in Safari.
  const args = ['--enable-itp', `--geometry=${SCREEN.width}x${SCREEN.height}`];
  return [program, [...args, ...proxy, ...direct, url]];
}

export const COMMANDS: Record<Engine, (launch: Launch) => Command> = { firefox, webkit };
