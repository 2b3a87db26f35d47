import { COMMON_TEXT } from '../../ui/text/common.ts';
import { ENDING_TEXT, LEVEL_ACTION_TEXT } from '../../ui/text/game.ts';
import { Button, IconButton } from '../../ui/widgets/button.tsx';
import { CopyField } from '../../ui/widgets/copy-field.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { LevelActions } from '../game/level-actions.tsx';
import { afresh } from '../plays/play.ts';
import { ScreenScene } from '../screen-scene.ts';
import type { Services } from '../services.ts';
import './ending.css';
import type { Ending } from './ending.ts';
import { Medals, Score } from './score.tsx';

/** Victory and defeat differ only in their title and their picture. */
export class EndingScene extends ScreenScene<Ending> {
  constructor(
    private readonly outcome: 'victory' | 'defeat',
    services: Services,
  ) {
    super(outcome, services);
  }

  override back(): void {
    this.services.router.go('menu');
  }

  protected enter(ending: Ending): void {
    const { services } = this;
    const { router, audio } = services;
    const { play, result, boast, next } = ending;
    const { level } = play;
    const { run, won } = result;
    const retry = (): void => router.go('game', afresh(play));
    const watch = (): void => router.go('replay', { level, run, leave: () => this.back() });

    const footer = (
      <>
        <div class="button-grid ending-ways">
          {next && (
            <Button tone="primary" icon="next" autofocus onClick={next}>
              {ENDING_TEXT.next}
            </Button>
          )}
          <Button tone={next ? 'plain' : 'primary'} icon="retry" autofocus={!next} onClick={retry}>
            {COMMON_TEXT.retry}
          </Button>
          <Button icon="home" onClick={() => this.back()}>
            {COMMON_TEXT.menu}
          </Button>
        </div>
        <div class="row">
          <IconButton
            icon="map"
            label={LEVEL_ACTION_TEXT.map}
            onClick={() => router.go('levels')}
          />
          <IconButton icon="eye" label={LEVEL_ACTION_TEXT.watch} onClick={watch} />
          <LevelActions services={services} level={level} run={run} won={won} />
        </div>
      </>
    );
    this.show(
      <Panel
        title={ENDING_TEXT[this.outcome]}
        class={`ending ending-${this.outcome}`}
        footer={footer}
      >
        <div class="ending-summary">
          <div class="ending-prize">
            <h2>{level.name || COMMON_TEXT.untitled}</h2>
            {won && level.par !== undefined ? (
              <Medals ticks={result.ticks} par={level.par} audio={audio} />
            ) : (
              <KindPicture kind="hero" state={won ? 'cheer' : 'dead'} size={256} />
            )}
          </div>
          <Score ending={ending} audio={audio} />
        </div>
        {boast && <CopyField label={ENDING_TEXT.yourResult} value={boast} />}
      </Panel>,
    );
  }
}
