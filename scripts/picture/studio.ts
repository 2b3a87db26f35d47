import Phaser from 'phaser';
import type { World } from '../../src/ecs/world.ts';
import { Display, DISPLAY_CONFIG } from '../../src/view/display.ts';
import type { Size } from '../../src/view/geometry.ts';
import { WorldView } from '../../src/view/world-view.ts';

/** A game whose frames are taken one at a time, so that it is idle between pictures. */
export class Studio {
  static open(): Promise<Studio> {
    return new Promise((resolve) => {
      const game: Phaser.Game = new Phaser.Game({
        ...DISPLAY_CONFIG,
        banner: false,
        scene: {
          create(this: Phaser.Scene) {
            void display.scenery.fetchAll().then(() => resolve(new Studio(game, display, this)));
          },
        },
      });
      const display = new Display(game);
      display.quality = 'high';
    });
  }

  private constructor(
    readonly game: Phaser.Game,
    readonly display: Display,
    readonly scene: Phaser.Scene,
  ) {}

  show(world: World): WorldView {
    this.game.loop.sleep();
    return new WorldView(this.scene, world);
  }

  /** The canvas holds the picture until the caller's turn of the event loop ends. */
  shoot(view: WorldView, size: Size, deltaMs = 0): HTMLCanvasElement {
    this.display.size = size;
    this.game.events.once(Phaser.Core.Events.STEP, () => view.draw(1, deltaMs));
    this.game.step(0, deltaMs);
    return this.game.canvas;
  }
}
