import { LevelAudio } from '../../audio/level/level-audio.ts';
import { finishedWorlds } from '../../campaign/chapters.ts';
import { middleOf, startingAt, villageOf, type Village } from '../../campaign/village.ts';
import type { Inbox } from '../../ecs/event.ts';
import type { World } from '../../ecs/world.ts';
import { Button } from '../../game/buttons.ts';
import { Cued, type Cue } from '../../game/cues.ts';
import { Progress } from '../../game/progress.ts';
import { createWorld, step } from '../../game/simulation.ts';
import type { Point } from '../../level/level.ts';
import { TickClock } from '../../replay/clock.ts';
import { translator } from '../../text/i18n/translator.ts';
import { costumeOf } from '../../view/art/outfits/costume-of.ts';
import { stageFor } from '../../view/story/stage.ts';
import { hatStandPlace, villageLife } from '../../view/story/village-life.ts';
import { WorldView } from '../../view/world-view.ts';
import { progressOf } from '../plays/progress.ts';
import { ScreenScene } from '../screen-scene.ts';
import type { VillageData } from '../screens.ts';
import { VillageOverlay } from './village-overlay.tsx';

/** Tiles from the hat stand within which up opens the wardrobe. */
const SHOP_REACH = 1.5;

/** The village, played as a level is, but with no clock and nothing recorded. A flag leads to the map. */
export class VillageScene extends ScreenScene<
  'village',
  'router' | 'saves' | 'audio' | 'input' | 'campaign'
> {
  protected override readonly takesFocus = false;

  declare private village: Village;
  declare private world: World;
  declare private cues: Inbox<Cue>;
  declare private view: WorldView;
  declare private levelAudio: LevelAudio;
  private hatStand: Point | undefined;
  private readonly clock = new TickClock();
  private releaseDevices: (() => void) | undefined;
  private wasUpHeld = false;

  override update(_time: number, deltaMs: number): void {
    const { world, view, services } = this;
    if (!this.releaseDevices) return;
    const shop = this.shopInReach();
    for (let ticks = this.clock.advance(deltaMs); ticks > 0; ticks--) {
      const buttons = services.input.sample();
      const isUpHeld = Boolean(buttons & Button.Up);
      if (shop && isUpHeld && !this.wasUpHeld) services.router.push('wardrobe');
      this.wasUpHeld = isUpHeld;
      step(world, buttons);
    }
    view.draw(this.clock.alpha, deltaMs);
    this.levelAudio.update(this.cues.drain(), view.hero);
    this.show(() => (
      <VillageOverlay
        key={translator.locale.language}
        services={services}
        world={world}
        view={view}
        shop={shop}
        onLeave={() => this.back()}
      />
    ));
    if (world.resource(Progress).won) this.back();
  }

  override back(): void {
    this.yieldDevices();
    this.services.router.go('levels');
  }

  override cover(): void {
    super.cover();
    this.yieldDevices();
  }

  override uncover(): void {
    super.uncover();
    // The statue wears what Pip does.
    this.view.cut();
    this.begin();
  }

  protected enter({ village: plan, at }: VillageData): void {
    const progress = progressOf(this.services);
    this.village = villageOf(plan, progress, finishedWorlds(progress));
    const level = at?.plot ? startingAt(this.village, middleOf(at.plot)) : this.village.level;
    this.world = createWorld(level);
    this.cues = this.world.subscribe(Cued);
    this.view = new WorldView(this, this.world);
    this.view.wipeIn();
    this.levelAudio = new LevelAudio(level, this.world, this.services.audio);
    this.begin();
    this.onExit(() => {
      this.levelAudio.close();
      this.yieldDevices();
    });
  }

  private begin(): void {
    const { saves, input } = this.services;
    const progress = progressOf(this.services);
    const stage = stageFor(this.village, progress, costumeOf(saves.progress.value.outfit));
    const hasShop = progress.pack.shop.length > 0;
    this.hatStand = hasShop ? hatStandPlace(stage) : undefined;
    this.view.startCutscene(villageLife(stage, { hasShop, hasStatue: progress.isComplete }));
    this.clock.reset();
    this.releaseDevices = input.play({ pause: () => this.back() });
  }

  private yieldDevices(): void {
    this.releaseDevices?.();
    this.releaseDevices = undefined;
  }

  private shopInReach(): Point | undefined {
    const {
      hatStand,
      view: { hero },
    } = this;
    return hatStand && Math.hypot(hero.x - hatStand.x, hero.y - hatStand.y) < SHOP_REACH
      ? hatStand
      : undefined;
  }
}
