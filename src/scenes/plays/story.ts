import { chapterId, chaptersDue, finishedWorlds, type Chapter } from '../../campaign/chapters.ts';
import { lastLevelOf, type PackWorld } from '../../campaign/pack.ts';
import type { Level } from '../../level/level.ts';
import { fetchLooks } from '../../view/art/late-looks.ts';
import { fetchThen } from '../loading.tsx';
import type { CampaignServices, Uses } from '../services.ts';
import { progressOf } from './progress.ts';

/** Fetches the village, and the art of the bosses who may be seen in it. */
function withVillage(services: CampaignServices, use: (village: Level) => void): void {
  const { notices, campaign } = services;
  const file = campaign.pack.village;
  if (!file) return;
  const bosses = finishedWorlds(progressOf(services)).flatMap(
    (world) => lastLevelOf(world)?.boss ?? [],
  );
  const fetchAll = async (): Promise<Level> =>
    (await Promise.all([campaign.level({ file }), fetchLooks(bosses)]))[0];
  void fetchThen(notices, fetchAll, use);
}

export const dueChapters = (services: Uses<'saves' | 'campaign'>): Chapter[] =>
  chaptersDue(progressOf(services), services.saves.progress.value.seen);

export function tellStory(
  services: CampaignServices,
  chapters: readonly Chapter[],
  leave: () => void,
): void {
  const { saves, router, campaign } = services;
  if (chapters.length === 0) return leave();
  withVillage(services, (village) => {
    saves.markSeen(chapters.flatMap((chapter) => chapterId(campaign.pack, chapter) ?? []));
    router.go('story', { chapters, village, leave });
  });
}

/** Any chapter that is due comes first, so that no piece is there before it has been given back. */
export function visitVillage(services: CampaignServices, at?: PackWorld): void {
  tellStory(services, dueChapters(services), () =>
    withVillage(services, (village) => services.router.go('village', { village, at })),
  );
}
