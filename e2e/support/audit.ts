import axe from 'axe-core';
import type { Game } from './game.ts';

/** In CSS pixels from the bottom right: where itch.io lays its own button over the frame. */
const CORNER = 44;

async function axeViolations({ frame }: Game): Promise<string[]> {
  if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(axe.source);
  const { violations } = await frame.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ['violations'] }),
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** A control fits if it is on the screen, or in a panel that scrolls it there. */
function misplacedControls({ frame }: Game): Promise<string[]> {
  return frame.evaluate((corner) => {
    const scrolls = (element: Element | null, axis: 'overflowX' | 'overflowY'): boolean =>
      element !== null &&
      (/auto|scroll/.test(getComputedStyle(element)[axis]) || scrolls(element.parentElement, axis));
    const scope = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document;

    return [...scope.querySelectorAll('button, a, input, select, textarea')].flatMap((control) => {
      if (!control.checkVisibility() || control.closest('[role=application]')) return [];
      const { left, top, right, bottom } = control.getBoundingClientRect();
      const [across, down] = [scrolls(control, 'overflowX'), scrolls(control, 'overflowY')];
      const name = control.ariaLabel ?? control.outerHTML;
      if (!across && (left < 0 || right > innerWidth)) return `off the side: ${name}`;
      if (!down && (top < 0 || bottom > innerHeight)) return `off the top or bottom: ${name}`;
      const isInCorner = right > innerWidth - corner && bottom > innerHeight - corner;
      return isInCorner && !across && !down ? `under itch.io's button: ${name}` : [];
    });
  }, CORNER);
}

/** What is wrong with the menu on screen: axe's violations, and controls that are out of reach. */
export async function audit(game: Game): Promise<string[]> {
  return [...(await axeViolations(game)), ...(await misplacedControls(game))];
}
