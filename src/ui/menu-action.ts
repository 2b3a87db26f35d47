export type Direction = 'left' | 'right' | 'up' | 'down';

export type MenuAction = Direction | 'confirm' | 'back';
