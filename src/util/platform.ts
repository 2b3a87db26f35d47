// Where the game finds itself. Only for what no feature test can tell.

export const isFramed = (): boolean => top !== self;
