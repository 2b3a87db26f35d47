import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { STORY_TEXT as TEXT } from '../../text/story.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { ScreenScene } from '../screen-scene.ts';
import type { StoryData } from '../screens.ts';
import { pagesOf, Picture, type Page } from './chapters.tsx';

function Book({ pages, leave }: { pages: Page[]; leave: () => void }): VNode {
  const [open, setOpen] = useState(0);
  const page = pages[open];
  const turn = (): void => (open + 1 < pages.length ? setOpen(open + 1) : leave());
  return (
    <div class="story">
      <h1 class="unseen">{TEXT.title}</h1>
      <div class="story-page">{page && <Picture key={open} page={page} />}</div>
      <p aria-live="polite">{page?.caption}</p>
      <div class="row">
        <Button size="small" onClick={leave}>
          {TEXT.skip}
        </Button>
        <span class="story-dots" role="img" aria-label={TEXT.page(open + 1, pages.length)}>
          {pages.map((_, index) => (
            <i key={index} data-read={index <= open} />
          ))}
        </span>
        <Button tone="primary" icon="next" autofocus onClick={turn}>
          {TEXT.next}
        </Button>
      </div>
    </div>
  );
}

export class StoryScene extends ScreenScene<'story', 'audio' | 'campaign'> {
  declare private leave: () => void;

  override back(): void {
    this.leave();
  }

  protected enter({ chapters, leave }: StoryData): void {
    this.leave = leave;
    this.services.audio.playTune('title');
    const { pack } = this.services.campaign;
    this.show(<Book pages={chapters.flatMap((chapter) => pagesOf(pack, chapter))} leave={leave} />);
  }
}
