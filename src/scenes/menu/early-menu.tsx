import { render } from 'preact';
import { focusFirst } from '../../ui/focus.ts';
import { layerOf } from '../dom-layer.ts';
import type { OpeningServices, Uses } from '../services.ts';
import { TitleMenu } from './title-menu.tsx';

/** Puts up the menu's buttons before there is an engine. `MenuScene` takes them over as they are. */
export function showEarlyMenu(services: OpeningServices & Uses<'input'>): void {
  const layer = layerOf('menu');
  render(<TitleMenu services={services} />, layer);
  focusFirst(layer);
  document.body.dataset.screen = 'menu';
}
