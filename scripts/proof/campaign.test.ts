// Replays what `npm run prove` wrote. Nothing here searches.

import { describe, expect, it } from 'vitest';
import { checkpointsOf, hasSecretFlag, shows, type Claim } from './claims.ts';
import { campaignPaths, openProofFiles, readRunAt } from './files.ts';

describe.each(campaignPaths().map(openProofFiles))('$id', (proofFiles) => {
  const { level } = proofFiles;
  const isShown = (path: string, claim: Claim): boolean | 'missing' => {
    const run = readRunAt(path);
    return run ? shows(level, run, claim) : 'missing';
  };

  it('is won with no death', () => {
    expect(isShown(proofFiles.mainPath, {})).toBe(true);
  });

  it('is won with every coin and gem', () => {
    expect(isShown(proofFiles.fullPath, { all: true })).toBe(true);
  });

  if (hasSecretFlag(level))
    it('is won at its secret flag', () => {
      expect(isShown(proofFiles.secretPath, { secret: true })).toBe(true);
    });

  it.each(checkpointsOf(level))('is won after a death, from the checkpoint at $x,$y', (respawn) => {
    expect(isShown(proofFiles.checkpointPath(respawn), { respawn })).toBe(true);
  });
});
