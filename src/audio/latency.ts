/**
 * Seconds from the audio clock to the speaker. Firefox is not asked: it holds its audio graph's lock
 * while it waits for the sound server's answer, which can freeze the page for good.
 */
export function outputLatencyOf(
  context: Pick<AudioContext, 'outputLatency'> | undefined,
  userAgent = navigator.userAgent,
): number {
  return userAgent.includes('Firefox/') ? 0 : (context?.outputLatency ?? 0);
}
