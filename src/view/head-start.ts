import type { World } from '../ecs/world.ts';
import { heroOf } from '../game/hero/hero.ts';
import { FollowCamera } from './camera/follow-camera.ts';
import { viewOf, type View } from './camera/framing.ts';
import { subjectOf } from './camera/subject.ts';
import type { Size } from './geometry.ts';
import { Landscape } from './landscape.ts';
import type { SceneryLibrary } from './themes/library.ts';

/** The first picture of the next level, painted in spare moments for the next WorldView to take over. */
export class HeadStart {
  readonly landscape: Landscape;
  private readonly view: View;

  constructor(world: World, window: Size, library: SceneryLibrary) {
    this.landscape = new Landscape(world, library);
    const { x, y } = heroOf(world).box;
    const hero = subjectOf(world, { x, y, vx: 0, vy: 0 });
    this.view = viewOf(new FollowCamera().follow(hero, window, this.landscape.size, 0), window);
  }

  paintALittle(): void {
    this.landscape.paintAhead(this.view);
  }
}
