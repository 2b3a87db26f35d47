import type { VNode } from 'preact';
import { levelsOf } from '../../campaign/campaign.ts';
import type { Journey } from '../../campaign/journey.ts';
import { THEMES, type ThemeName } from '../../level/level.ts';
import { STORY_TEXT as TEXT } from '../../text/story.ts';
import { Finale, Recovery, SettingOut, Storm, Village } from './pictures.tsx';
import './story.css';

/** The opening, and then one for each boss. */
export type Chapter = 'opening' | ThemeName;

export interface Page {
  readonly caption: string;
  readonly drawing: VNode;
}

export function pagesOf(chapter: Chapter): Page[] {
  if (chapter === 'opening') {
    return [
      { caption: TEXT.festival, drawing: <Village pennants={THEMES.length} /> },
      { caption: TEXT.storm, drawing: <Storm /> },
      { caption: TEXT.settingOut, drawing: <SettingOut /> },
    ];
  }
  const pennants = THEMES.indexOf(chapter) + 1;
  const home = pennants === THEMES.length ? <Finale /> : <Village pennants={pennants} />;
  return [
    { caption: TEXT.recovered[chapter], drawing: <Recovery world={chapter} /> },
    { caption: TEXT.home[chapter], drawing: home },
  ];
}

export function chaptersTold(journey: Journey): Chapter[] {
  const isFreed = (world: ThemeName): boolean =>
    levelsOf(world).some((entry) => entry.boss && journey.isWon(entry));
  return ['opening', ...THEMES.filter(isFreed)];
}

export function Picture({ page }: { page: Page }): VNode {
  return (
    <svg class="picture" viewBox="0 0 320 200" role="img" aria-label={page.caption}>
      {page.drawing}
    </svg>
  );
}
