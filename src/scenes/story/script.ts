import { finishedWorlds, type Chapter } from '../../campaign/chapters.ts';
import type { PackProgress } from '../../campaign/pack-progress.ts';
import type { Pack } from '../../campaign/pack.ts';
import { stageOf, villageOf } from '../../campaign/village.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import { layOut } from '../../level/layout.ts';
import type { Level } from '../../level/level.ts';
import { Terrain } from '../../physics/terrain.ts';
import type { Costume } from '../../view/art/costume.ts';
import type { Act } from '../../view/story/act.ts';
import { completeEnding } from '../../view/story/complete-ending.ts';
import { ending } from '../../view/story/ending.ts';
import { homecoming } from '../../view/story/homecoming.ts';
import { prologue } from '../../view/story/prologue.ts';
import { stageFor, type Stage } from '../../view/story/stage.ts';

/** All that it takes to act one chapter. */
export interface Script {
  readonly act: Act;
  readonly captions: readonly string[];
  /** The scenery before the act's `rebuildTime`, and after it. */
  readonly before: Level;
  readonly after: Level;
  /** The y of the ground that it is acted on. */
  readonly street: number;
}

function captionsOf(pack: Pack, chapter: Chapter): readonly string[] | undefined {
  if (typeof chapter === 'object') return chapter.story;
  return { opening: pack.story, ending: pack.ending, complete: pack.completeEnding }[chapter];
}

function actOf(chapter: Chapter, stage: Stage, scenery: Level): Act {
  if (chapter === 'opening') return prologue(stage, new Terrain(layOut(scenery, CATALOGUE)));
  const part = stage.worlds.find(({ world }) => world === chapter);
  if (part) return homecoming(stage, part);
  return chapter === 'ending' ? ending(stage) : completeEnding(stage);
}

/** The script of the first of `chapters`. The village lacks what it and the others will bring back. */
export function scriptOf(
  [chapter, ...later]: readonly [Chapter, ...Chapter[]],
  plan: Level,
  progress: PackProgress,
  costume: Costume,
): Script {
  const { pack } = progress;
  const homeAfter =
    chapter === 'opening'
      ? pack.worlds
      : finishedWorlds(progress).filter((world) => !later.includes(world));
  const homeBefore = homeAfter.filter((world) => world !== chapter);
  const village = villageOf(plan, progress, homeBefore);
  const [before, stage] = [stageOf(village), stageFor(village, progress, costume, homeBefore)];
  return {
    act: actOf(chapter, stage, before),
    captions: captionsOf(pack, chapter) ?? [],
    before,
    after: stageOf(villageOf(plan, progress, homeAfter)),
    street: stage.start.y,
  };
}
