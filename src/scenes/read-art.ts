import type { ArtReader } from '../artwork/art-files.ts';
import type { Uses } from './services.ts';

/** A level's pictures are in the browser's storage, or else in the pack being played. */
export const artReaderOf =
  (services: Uses<'saves' | 'campaign'>): ArtReader =>
  async (name) =>
    (await services.saves.art.read(name)) ?? services.campaign.art(name);
