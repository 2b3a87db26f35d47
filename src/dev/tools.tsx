import type Phaser from 'phaser';
import { render } from 'preact';
import { CurrentLevel } from '../game/current-level.ts';
import { HeroTuning } from '../game/hero/tuning.ts';
import { FRAME_EVENT, type GameFrame } from '../scenes/game/game-frame.ts';
import { zoomFor } from '../view/camera/framing.ts';
import { Controls } from './controls.ts';
import { Outlines } from './outlines.ts';
import { Panel } from './panel.tsx';
import './tools.css';

function zoom({ view, world }: GameFrame, by: number): void {
  const { x, y } = view.hero;
  const usual = zoomFor(
    { width: innerWidth, height: innerHeight },
    world.resource(CurrentLevel).layout,
  );
  view.freeCamera = by === 1 ? undefined : { x, y, zoom: usual * by };
}

/** While a level is played, the key left of 1 opens and closes the tools. */
export function attachDevTools(game: Phaser.Game): void {
  const controls = new Controls();
  const outlines = new Outlines();
  const panel = document.createElement('div');
  document.body.append(outlines.canvas, panel);
  addEventListener(
    'keydown',
    ({ code }) => code === 'Backquote' && (controls.open = !controls.open),
  );

  let latest: GameFrame | undefined;
  game.events.on(FRAME_EVENT, (frame: GameFrame) => {
    latest = frame;
    frame.ticks = controls.ration(frame.ticks);
    frame.frozen = controls.paused;
    frame.world.provide(HeroTuning, { ...frame.world.resource(HeroTuning), ...controls.tuning });
    zoom(frame, controls.zoom);
  });

  game.events.on('poststep', () => {
    const shown = controls.open ? latest : undefined;
    latest = undefined;
    render(shown && <Panel world={shown.world} controls={controls} />, panel);
    outlines.canvas.hidden = !shown || !controls.outlines;
    if (shown && controls.outlines) outlines.draw(shown.world, shown.view);
  });
}
