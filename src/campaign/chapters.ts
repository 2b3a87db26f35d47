import type { PackProgress } from './pack-progress.ts';
import type { Pack, PackWorld } from './pack.ts';

/** A scene of the story. A world's is the return of its pennant, and `complete` is the ending for 100%. */
export type Chapter = 'opening' | PackWorld | 'ending' | 'complete';

/** What `seen` holds once it has been told. The ending goes with the last world. */
export function chapterId({ id, worlds }: Pack, chapter: Chapter): string | undefined {
  if (chapter === 'opening') return undefined;
  if (chapter === 'complete') return id;
  return (chapter === 'ending' ? worlds.at(-1) : chapter)?.id;
}

export const finishedWorlds = (progress: PackProgress): PackWorld[] =>
  progress.pack.worlds.filter((world) => progress.isFinished(world));

/** The story so far. It is acted in the village, so a pack without one has none. */
export function chaptersEarned(progress: PackProgress): Chapter[] {
  const { village, story, worlds } = progress.pack;
  if (!village) return [];
  const finished = finishedWorlds(progress);
  const when = (isEarned: unknown, chapter: Chapter): Chapter[] => (isEarned ? [chapter] : []);
  return [
    ...when(story, 'opening'),
    ...finished,
    ...when(finished.at(-1) === worlds.at(-1), 'ending'),
    ...when(progress.isComplete, 'complete'),
  ];
}

/** Those earned and not yet told. The opening is acted in the first level, and so is never due. */
export function chaptersDue(progress: PackProgress, seen: readonly string[]): Chapter[] {
  return chaptersEarned(progress).filter((chapter) => {
    const id = chapterId(progress.pack, chapter);
    return id !== undefined && !seen.includes(id);
  });
}
