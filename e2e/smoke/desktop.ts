// A virtual X11 desktop with a keyboard, a mouse and a speaker, for browsers that Playwright cannot drive.
import { execFileSync, spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { PNG } from 'pngjs';

export const SCREEN = { width: 900, height: 600 };

/** Ends a program that `Desktop.run` started, and the processes that it started in turn. */
export async function stop(program: ChildProcess): Promise<void> {
  if (!program.pid || program.exitCode !== null || program.signalCode !== null) return;
  const exited = once(program, 'exit');
  process.kill(-program.pid, 'SIGKILL');
  await exited;
}

export class Desktop {
  readonly folder = mkdtempSync(join(tmpdir(), 'pennant-smoke-'));
  private readonly programs: ChildProcess[] = [];
  private readonly soundSocket = join(this.folder, 'sound');
  private readonly env: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    HOME: this.folder,
    XDG_RUNTIME_DIR: this.folder,
    PULSE_SERVER: `unix:${this.soundSocket}`,
    LIBGL_ALWAYS_SOFTWARE: '1',
    // Keeps the programs off the buses of a real desktop.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
  };

  async start(): Promise<void> {
    const screen = ['-screen', '0', `${SCREEN.width}x${SCREEN.height}x24`, '-fbdir', this.folder];
    const server = this.run('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', ...screen], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    this.env.DISPLAY = `:${Number(await once(server.stdout ?? server, 'data'))}`;

    const ready = join(this.folder, 'window-manager');
    this.run('openbox', ['--startup', `touch ${ready}`]);
    this.run('pulseaudio', [
      ...['-n', '--exit-idle-time=-1', '--disable-shm', '-L', 'module-null-sink'],
      ...['-L', `module-native-protocol-unix socket=${this.soundSocket} auth-anonymous=1`],
    ]);
    await expect.poll(() => [ready, this.soundSocket].every(existsSync)).toBe(true);
  }

  async close(): Promise<void> {
    for (const program of this.programs.reverse()) await stop(program);
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  run(command: string, args: string[], { env, ...options }: SpawnOptions = {}): ChildProcess {
    const program = spawn(command, args, {
      stdio: 'ignore',
      detached: true,
      env: { ...this.env, ...env },
      ...options,
    });
    this.programs.push(program);
    return program;
  }

  /** Real keys and clicks, such as `keydown Right` or `click 3`. */
  xdotool(command: string): string {
    return execFileSync('xdotool', command.split(' '), { env: this.env, encoding: 'utf8' });
  }

  /** A menu is a window too. */
  countWindows(): number {
    return this.xdotool('search --onlyvisible --class .').split('\n').length;
  }

  /** The loudest sample in the next half second of what the speaker plays, from 0 to 1. */
  async soundPeak(): Promise<number> {
    const format = ['--format=s16le', '--channels=1', '--rate=22050', '--latency-msec=100'];
    const recorder = this.run('parec', ['--device=null.monitor', ...format], { stdio: 'pipe' });
    let sound = Buffer.alloc(0);
    for await (const chunk of recorder.stdout ?? []) {
      sound = Buffer.concat([sound, chunk]);
      if (sound.length >= 22050) break;
    }
    await stop(recorder);
    const samples = Array.from({ length: sound.length >> 1 }, (_, at) => sound.readInt16LE(at * 2));
    return Math.max(...samples.map(Math.abs)) / 2 ** 15;
  }

  saveScreenshot(path: string): void {
    writeFileSync(path, PNG.sync.write(this.screenshot()));
  }

  /** Xvfb keeps its screen as an XWD file, which ends in the pixels: blue, green, red, unused. */
  screenshot(): PNG {
    const picture = new PNG(SCREEN);
    const pixels = readFileSync(join(this.folder, 'Xvfb_screen0')).subarray(-picture.data.length);
    for (let at = 0; at < pixels.length; at += 4) {
      picture.data.writeUInt32BE(pixels.readUIntLE(at, 3) * 256 + 255, at);
    }
    return picture;
  }
}
