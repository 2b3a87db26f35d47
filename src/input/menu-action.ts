export type MenuAction = 'up' | 'down' | 'left' | 'right' | 'confirm' | 'back';
