/** By the system's setting or by ours. */
export const isMotionReduced = (): boolean => document.documentElement.dataset.motion === 'reduced';
