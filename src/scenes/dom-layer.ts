import { render } from 'preact';

const idOf = (screen: string): string => `screen-${screen}`;

export const hasLayer = (screen: string): boolean => document.getElementById(idOf(screen)) !== null;

/** The element over the canvas that holds a screen's DOM. It is added if it is not there yet. */
export function layerOf(screen: string): HTMLElement {
  const id = idOf(screen);
  const found = document.getElementById(id);
  if (found) return found;
  const layer = Object.assign(document.createElement('div'), { id, className: 'screen' });
  document.getElementById('screens')?.append(layer);
  return layer;
}

export function removeLayer(layer: HTMLElement): void {
  render(null, layer);
  layer.remove();
}
