import { useMemo } from 'preact/hooks';
import { CATALOGUE } from '../../game/catalogue.ts';
import { countKinds } from '../../level/check.ts';
import type { Level } from '../../level/level.ts';

export const useKindCounts = (level: Level): Record<string, number> =>
  useMemo(() => countKinds(level, CATALOGUE), [level]);
