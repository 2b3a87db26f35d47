import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Pack } from '../../campaign/pack.ts';
import { pagesOf, Picture } from './chapters.tsx';

/** The opening, shown while the first level is played, so that nobody has to sit through it. */
export function OpeningStrip({ pack }: { pack: Pack }): VNode {
  return useMemo(
    () => (
      <div class="opening-strip">
        {pagesOf(pack, 'opening').map((page, index) => (
          <Picture key={index} page={page} />
        ))}
      </div>
    ),
    [],
  );
}
