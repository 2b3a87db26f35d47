import { assistsOf } from '../../game/players.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { PAUSE_TEXT as TEXT } from '../../text/pause.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { onBoundKey } from '../bound-key.ts';
import { PanelScene } from '../panel-scene.ts';
import type { PauseData } from '../screens.ts';
import { JoinButton } from '../together/join-button.tsx';
import { LevelActions } from './level-actions.tsx';
import { seatedParty } from './party.ts';
import { showMe } from './show-me.ts';
import './pause.css';

const ASSIST_NAMES = ['speed', 'invincible', 'airJumps'] as const;

export class PauseScene extends PanelScene<
  'pause',
  'saves' | 'notices' | 'campaign' | 'audio' | 'packs' | 'input'
> {
  protected enter(data: PauseData): void {
    const { audio, saves } = this.services;
    audio.setPaused(true);
    this.onExit(() => audio.setPaused(false));
    this.onExit(saves.settings.subscribe(() => this.showMenu(data)));
    this.onExit(onBoundKey(this.services, 'pause', 'pause', () => this.back()));
    this.showMenu(data);
  }

  private showMenu({ session, restart }: PauseData): void {
    const { services } = this;
    const { router } = services;
    const { play, attempt } = session;
    const resumeAfter = (action: () => void) => (): void => {
      action();
      router.pop();
    };
    const inUse = assistsOf(attempt.party);
    const assistsChanged = assistsOf(seatedParty(services, play)).some((wanted, player) =>
      ASSIST_NAMES.some((name) => wanted[name] !== (inUse[player] ?? wanted)[name]),
    );

    this.show(() => (
      <Panel
        title={TEXT.title}
        footer={
          <LevelActions services={services} level={play.level} run={attempt.toRun()} won={false} />
        }
        class="pause"
      >
        <Button tone="primary" size="large" icon="play" onClick={() => router.pop()}>
          {TEXT.resume}
        </Button>
        {assistsChanged && <p class="hint">{TEXT.assistsChanged}</p>}
        <div class="button-grid">
          <Button icon="flag" onClick={resumeAfter(() => session.returnToCheckpoint())}>
            {TEXT.checkpoint}
          </Button>
          <Button
            icon="retry"
            tone={assistsChanged ? 'gold' : 'plain'}
            onClick={resumeAfter(restart)}
          >
            {TEXT.restart}
          </Button>
          {!play.stopwatch && (
            <Button icon="eye" onClick={() => void showMe(services, session)}>
              {TEXT.showMe}
            </Button>
          )}
          {play.skip && (
            <Button icon="skip" onClick={play.skip}>
              {TEXT.skip}
            </Button>
          )}
          {!play.isSolo && <JoinButton services={services} screen="pause" />}
          <Button icon="gear" onClick={() => router.push('settings')}>
            {TEXT.settings}
          </Button>
          <Button icon="home" onClick={() => router.go('menu')}>
            {COMMON_TEXT.menu}
          </Button>
        </div>
      </Panel>
    ));
  }
}
