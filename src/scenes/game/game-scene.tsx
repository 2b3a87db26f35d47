import { LevelAudio } from '../../audio/level/level-audio.ts';
import { lastLevelOf } from '../../campaign/pack.ts';
import { createWorld } from '../../game/simulation.ts';
import { TickClock } from '../../replay/clock.ts';
import { fromTheStart, type Play } from '../../session/play.ts';
import { Session } from '../../session/session.ts';
import { translator } from '../../text/i18n/translator.ts';
import { WorldView } from '../../view/world-view.ts';
import { ScreenScene } from '../screen-scene.ts';
import type { Reproduction } from '../screens.ts';
import { Autosave } from './autosave.ts';
import { FRAME_EVENT, type GameFrame } from './game-frame.ts';
import { GameOverlay } from './game-overlay.tsx';
import { seatedParty } from './party.ts';
import { signBeingRead } from './readout.ts';

const FRAMES_PER_OVERLAY = 3;

/** Each frame: devices to buttons, buttons to ticks, and the world to picture, sound and HUD. */
export class GameScene extends ScreenScene<
  'game',
  'router' | 'saves' | 'notices' | 'audio' | 'input' | 'campaign'
> {
  protected override readonly takesFocus = false;

  declare private session: Session;
  declare private autosave: Autosave;
  declare private view: WorldView;
  declare private levelAudio: LevelAudio;
  private readonly clock = new TickClock();
  /** Set while the game has the devices, which is while it is not paused. */
  private releaseDevices: (() => void) | undefined;
  private afterClosing: (() => void) | undefined;

  override update(_time: number, deltaMs: number): void {
    const { session, view, services } = this;
    // The victory animation runs on behind its card. Anything else that covers the game stops it.
    if (!this.releaseDevices && !session.progress.won) return;

    const { speed } = session.attempt.party.assists;
    const ticks = this.clock.advance(deltaMs, speed);
    const frame: GameFrame = {
      world: session.world,
      view,
      ticks,
      frozen: session.phase === 'waiting',
    };
    if (import.meta.env.DEV) this.game.events.emit(FRAME_EVENT, frame);
    for (let tick = 0; tick < frame.ticks; tick++) session.tick(services.input.sample());

    view.steered = session.steered;
    view.draw(frame.frozen ? 1 : this.clock.alpha, deltaMs * speed);
    this.levelAudio.update(session.cues.drain(), view.hero);
    if (session.phase === 'playing') services.audio.keepTime(session.progress.tick, speed);
    if (this.releaseDevices && this.isOverlayDue()) this.showOverlay();
    this.autosave.update(deltaMs);

    if (session.phase === 'closed') {
      this.afterClosing?.();
      this.afterClosing = undefined;
    }
  }

  override interrupt(): void {
    if (!this.releaseDevices || this.session.phase === 'closing') return;
    this.yieldDevices();
    // Whatever has made a key stick, pausing cures it.
    this.services.input.releaseKeys();
    this.autosave.save();
    const { session } = this;
    if (session.play.leave) session.play.leave(session.attempt.toRun());
    else this.services.router.push('pause', { session, restart: () => this.restart() });
  }

  override cover(): void {
    super.cover();
    this.yieldDevices();
  }

  override uncover(): void {
    super.uncover();
    this.reseat();
    this.takeDevices();
    this.showGhost();
  }

  override reproduction(): Reproduction {
    const { attempt, play } = this.session;
    return { level: attempt.level, run: attempt.toRun(), rivals: play.rivals };
  }

  protected enter(play: Play): void {
    this.begin(play);
    this.view = new WorldView(this, this.session.world);
    this.view.wipeIn();
    const { story, worlds } = this.services.campaign.pack;
    if (play.tellsOpening && story && !play.resumeFrom) {
      this.view.playOpening(worlds.flatMap((world) => lastLevelOf(world)?.boss ?? []));
    }
    this.showGhost();
    this.takeDevices();
    this.showOverlay();
    if (this.services.notices.hasDialog) this.interrupt();

    const save = (): void => this.autosave.save();
    addEventListener('pagehide', save);
    this.onExit(() => {
      removeEventListener('pagehide', save);
      this.autosave.leave();
      this.levelAudio.close();
      this.yieldDevices();
    });
  }

  private begin(play: Play): void {
    const { saves, audio } = this.services;
    this.afterClosing = undefined;
    this.session = new Session(play, seatedParty(this.services, play), (result) => {
      const { outfit } = saves.progress.value;
      this.autosave.drop();
      this.afterClosing = play.finish({ ...result, run: { ...result.run, outfit } });
      const { view } = this;
      void play.upcoming?.().then((level) => level && view.prepareNext(createWorld(level)));
    });
    this.autosave = new Autosave(this.services, this.session);
    this.levelAudio = new LevelAudio(play.level, this.session.world, audio);
  }

  private restart(): void {
    const { play, progress, hasEnded } = this.session;
    if (hasEnded) return;
    if (play.stopwatch) play.stopwatch.elapsed += progress.tick;
    this.autosave.drop();
    this.begin(fromTheStart(play));
    this.view.setWorld(this.session.world);
    this.view.wipeIn();
    this.showGhost();
  }

  /** Player two may have joined or left during the pause. Before the first button, that is a fresh start. */
  private reseat(): void {
    const { session } = this;
    const party = seatedParty(this.services, session.play);
    if (!session.hasBegun && party.players !== session.attempt.party.players) this.restart();
    else session.seat(party);
  }

  private takeDevices(): void {
    this.clock.reset();
    this.releaseDevices = this.services.input.play({
      pause: () => this.interrupt(),
      interrupt: () => this.interrupt(),
      restart: () => this.restart(),
      switchHero: () => this.session.switchHero(),
    });
  }

  private yieldDevices(): void {
    this.releaseDevices?.();
    this.releaseDevices = undefined;
  }

  private showGhost(): void {
    const { ghosts, play } = this.session;
    const isWanted = play.rivals || this.services.saves.settings.value.ghost;
    this.view.setGhosts(
      (isWanted ? ghosts : []).map(({ world, run }) => ({ world, outfit: run.outfit })),
    );
  }

  /** A sign's bubble and a rival's name move with the picture. Nothing else needs a layout in every frame. */
  private isOverlayDue(): boolean {
    const isReading = signBeingRead(this.session.world) !== undefined;
    return (
      isReading ||
      this.session.play.rivals !== undefined ||
      this.game.loop.frame % FRAMES_PER_OVERLAY === 0
    );
  }

  private showOverlay(): void {
    const { services, session, view } = this;
    this.show(() => (
      <GameOverlay
        // Its memoised parts start afresh in a new language.
        key={translator.locale.language}
        services={services}
        session={session}
        view={view}
        onPause={() => this.interrupt()}
      />
    ));
  }
}
