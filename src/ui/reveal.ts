/** How far to scroll so that the span from `start` to `end` lies between `min` and `max`. */
const overhang = (start: number, end: number, min: number, max: number): number =>
  Math.min(start - min, Math.max(0, end - max));

const scrolls = (overflow: string): boolean => overflow === 'auto' || overflow === 'scroll';

/** An element's box, grown by its scroll margin or shrunk by its scroll padding. */
function boxOf(
  element: Element,
  by: 'margin' | 'padding',
): Record<'left' | 'top' | 'right' | 'bottom', number> {
  const style = getComputedStyle(element);
  const outset = (side: string): number =>
    (parseFloat(style.getPropertyValue(`scroll-${by}-${side}`)) || 0) * (by === 'margin' ? 1 : -1);
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return {
    left: left - outset('left'),
    top: top - outset('top'),
    right: right + outset('right'),
    bottom: bottom + outset('bottom'),
  };
}

/** Like `scrollIntoView`, which would also scroll the page that embeds the game. */
export function reveal(control: Element): void {
  for (let panel = control.parentElement; panel; panel = panel.parentElement) {
    const { overflowX, overflowY } = getComputedStyle(panel);
    const [box, view] = [boxOf(control, 'margin'), boxOf(panel, 'padding')];
    if (scrolls(overflowX))
      panel.scrollLeft += overhang(box.left, box.right, view.left, view.right);
    if (scrolls(overflowY)) panel.scrollTop += overhang(box.top, box.bottom, view.top, view.bottom);
  }
}
