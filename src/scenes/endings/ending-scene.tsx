import type { VNode } from 'preact';
import { fromTheStart } from '../../session/play.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { ENDING_TEXT } from '../../text/ending.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { CopyField } from '../../ui/widgets/copy-field.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { onBoundKey } from '../bound-key.ts';
import { LevelActions } from '../game/level-actions.tsx';
import { ScreenScene } from '../screen-scene.ts';
import type { EndingData } from '../screens.ts';
import type { OpeningServices } from '../services.ts';
import { Ranking } from './ranking.tsx';
import { Rewards } from './rewards.tsx';
import { Medals, Score } from './score.tsx';
import './ending.css';

/** Victory and defeat differ only in their title and their picture. */
export class EndingScene extends ScreenScene<
  'victory' | 'defeat',
  'router' | 'saves' | 'notices' | 'campaign' | 'packs' | 'audio'
> {
  constructor(
    private readonly outcome: 'victory' | 'defeat',
    services: OpeningServices,
  ) {
    super(services);
  }

  override back(): void {
    this.services.router.go('menu');
  }

  protected enter(ending: EndingData): void {
    const { services } = this;
    const { router, audio } = services;
    const { play, result, shareText, next } = ending;
    const { level } = play;
    const { run, won } = result;
    const retry = (): void => router.go('game', fromTheStart(play));
    const watch = (): void => router.go('replay', { level, run, leave: () => this.back() });
    this.onExit(onBoundKey(services, this.outcome, 'restart', retry));

    const footer = (): VNode => (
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
        <LevelActions services={services} level={level} run={run} won={won} onWatch={watch} />
      </>
    );
    this.show(() => (
      <Panel
        title={ENDING_TEXT[result.secret ? 'secret' : this.outcome]}
        class={`ending ending-${this.outcome}`}
        footer={footer()}
        textOnly={!shareText}
      >
        <div class="ending-summary">
          <div class="ending-prize">
            <h2>{services.campaign.levelText(level, level.name) || COMMON_TEXT.untitled}</h2>
            {won && !result.untimed && level.par !== undefined ? (
              <Medals ticks={result.ticks} par={level.par} audio={audio} />
            ) : (
              <div class="row">
                {(run.players === 2 ? ['hero', 'partner'] : ['hero']).map((kind) => (
                  <KindPicture key={kind} kind={kind} state={won ? 'cheer' : 'dead'} />
                ))}
              </div>
            )}
          </div>
          <Score ending={ending} audio={audio} />
        </div>
        {ending.entry && <Rewards services={services} entry={ending.entry} />}
        {play.rivals && <Ranking rivals={play.rivals} result={result} />}
        {shareText && <CopyField label={ENDING_TEXT.yourResult} value={shareText} />}
      </Panel>
    ));
  }
}
