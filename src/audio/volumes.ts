/** Each level is a slider's position, from 0 to 1. */
export interface Volumes {
  readonly master: number;
  readonly music: number;
  readonly effects: number;
  readonly muted: boolean;
}

export const DEFAULT_VOLUMES: Volumes = { master: 1, music: 0.8, effects: 1, muted: false };
