import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { pagesOf, Picture } from './chapters.tsx';

/** The opening, shown while the first level is played, so that nobody has to sit through it. */
export function OpeningStrip(): VNode {
  return useMemo(
    () => (
      <div class="opening-strip">
        {pagesOf('opening').map((page) => (
          <Picture key={page.caption} page={page} />
        ))}
      </div>
    ),
    [],
  );
}
