import type { Direction } from './stick.ts';

export type MenuAction = Direction | 'confirm' | 'back';
