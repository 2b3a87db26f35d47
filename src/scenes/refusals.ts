import { InputError } from '../level/input-error.ts';
import { OPENING_TEXT } from '../text/opening.ts';
import type { Uses } from './services.ts';

/** Runs `open`. If its input is bad the player is told why, and stays where they were. */
export async function explainRefusal(
  { notices, audio }: Uses<'notices' | 'audio'>,
  open: () => Promise<void> | void,
): Promise<void> {
  notices.dismissError();
  try {
    await open();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    audio.playInterface('error');
    notices.error(OPENING_TEXT.cannotOpen, error.message);
  }
}
