import type { VNode } from 'preact';
import type { PackProgress } from '../../campaign/pack-progress.ts';
import { lastLevelOf, type Pack, type PackWorld } from '../../campaign/pack.ts';
import type { Chapter } from '../screens.ts';
import { Finale, Recovery, SettingOut, Storm, Village } from './pictures.tsx';
import './story.css';

export interface Page {
  readonly caption: string;
  readonly drawing: VNode;
}

function drawingsOf({ worlds }: Pack, chapter: Chapter): VNode[] {
  if (chapter === 'opening') {
    return [
      <Village worlds={worlds} pennants={worlds.length} />,
      <Storm worlds={worlds} />,
      <SettingOut worlds={worlds} />,
    ];
  }
  const pennants = worlds.indexOf(chapter) + 1;
  const home =
    pennants === worlds.length ? (
      <Finale worlds={worlds} />
    ) : (
      <Village worlds={worlds} pennants={pennants} />
    );
  return [<Recovery world={chapter} />, home];
}

/** A chapter that the pack gives no captions has no pages. */
export function pagesOf(pack: Pack, chapter: Chapter): Page[] {
  const captions = (chapter === 'opening' ? pack : chapter).story;
  if (!captions) return [];
  return drawingsOf(pack, chapter).map((drawing, index) => ({
    caption: captions[index] ?? '',
    drawing,
  }));
}

export function chaptersTold(progress: PackProgress): Chapter[] {
  const { story, worlds } = progress.pack;
  const isTold = (world: PackWorld): boolean => {
    const last = lastLevelOf(world);
    return world.story !== undefined && last !== undefined && progress.isWon(last);
  };
  return [...(story ? (['opening'] as const) : []), ...worlds.filter(isTold)];
}

export function Picture({ page }: { page: Page }): VNode {
  return (
    <svg class="picture" viewBox="0 0 320 200" role="img" aria-label={page.caption}>
      {page.drawing}
    </svg>
  );
}
