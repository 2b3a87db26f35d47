import { optional, query } from '../ecs/query.ts';
import type { World } from '../ecs/world.ts';
import { Rigid, RigidTuning } from '../game/bodies/rigid.ts';
import { CurrentLevel } from '../game/current-level.ts';
import { Hurts } from '../game/enemies/behaviours/combat.ts';
import { Sensor } from '../game/sensor.ts';
import { Solid } from '../game/solids.ts';
import { Hitbox } from '../game/thing.ts';
import type { Point } from '../level/level.ts';
import { cornersOf } from '../physics/box.ts';
import { Statics } from '../physics/rigid/statics.ts';
import type { Terrain } from '../physics/terrain.ts';
import type { WorldView } from '../view/world-view.ts';

const COLOURS = { terrain: '#fff', solid: '#0ff', sensor: '#ff0', hurts: '#f03', actor: '#0f0' };

const Boxes = query({ box: Hitbox, rigid: optional(Rigid) });
const Sensors = query({ sensor: Sensor });

/** Draws colliders and zones over the game. */
export class Outlines {
  readonly canvas = Object.assign(document.createElement('canvas'), { className: 'dev-outlines' });
  private readonly statics = new WeakMap<Terrain, Statics>();

  draw(world: World, worldView: WorldView): void {
    Object.assign(this.canvas, { width: innerWidth, height: innerHeight });
    const trace = (outline: readonly Point[], colour: string): void => {
      const pen = this.canvas.getContext('2d');
      if (!pen) return;
      pen.beginPath();
      for (const { x, y } of outline.map((corner) => worldView.toScreen(corner))) pen.lineTo(x, y);
      pen.closePath();
      pen.strokeStyle = colour;
      pen.stroke();
    };

    const { left, top, right, bottom } = worldView.view;
    const view = { x: (left + right) / 2, y: bottom, width: right - left, height: bottom - top };
    for (const { outline } of this.staticsOf(world).near(view)) trace(outline, COLOURS.terrain);
    for (const { sensor } of world.queryAll(Sensors)) trace(cornersOf(sensor.area), COLOURS.sensor);
    for (const { entity, box, rigid } of world.queryAll(Boxes)) {
      const role = world.has(entity, Solid)
        ? 'solid'
        : world.has(entity, Hurts)
          ? 'hurts'
          : 'actor';
      trace(rigid?.outline ?? cornersOf(box), COLOURS[role]);
    }
  }

  private staticsOf(world: World): Statics {
    const { terrain } = world.resource(CurrentLevel);
    const statics = this.statics.get(terrain) ?? new Statics(terrain, world.resource(RigidTuning));
    this.statics.set(terrain, statics);
    return statics;
  }
}
