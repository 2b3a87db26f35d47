/** Each level is a slider's position, from 0 to 1. */
export interface Volumes {
  readonly master: number;
  readonly music: number;
  readonly effects: number;
  readonly muted: boolean;
}

/** What a new player hears, and what `npm run check:audio` measures. */
export const DEFAULT_VOLUMES: Volumes = { master: 0.8, music: 0.7, effects: 1, muted: false };
