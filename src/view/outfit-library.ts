import { writeOutfit, type Outfit } from '../replay/outfit.ts';
import type { Costume } from './art/costume.ts';

/** Fetches the outfits' art when one is first worn. */
export class OutfitLibrary {
  private isAsked = false;
  private lookUp: ((outfit: Outfit) => Costume) | undefined;

  /** Nothing until the art has arrived. The game plays as well without it. */
  costumeOf(outfit: Outfit | undefined): Costume | undefined {
    if (!this.isAsked && writeOutfit(outfit)) {
      this.isAsked = true;
      import('./art/outfits/costume-of.ts').then(
        ({ costumeOf }) => (this.lookUp = costumeOf),
        () => undefined,
      );
    }
    return outfit && this.lookUp?.(outfit);
  }
}
