const CONTROLS = 'button, input, select, textarea, summary, a[href], [tabindex]';

/** The dialog on top, which holds the focus for as long as it is open. */
export const topDialog = (): Element | undefined =>
  [...document.querySelectorAll('dialog[open]')].at(-1);

/** What can take the focus in `scope`, in reading order. */
export const controlsIn = (scope: Element): HTMLElement[] =>
  [...scope.querySelectorAll<HTMLElement>(CONTROLS)].filter(
    (control) =>
      control.tabIndex >= 0 && !control.matches(':disabled') && control.getClientRects().length > 0,
  );

/** Focuses the control that asks for it, or else the first that is not a card's way out. */
export function focusFirst(scope: Element): void {
  const controls = controlsIn(scope);
  const first =
    controls.find((control) => control.matches('[data-autofocus]')) ??
    controls.find((control) => !control.matches('.card-head *, .card-body')) ??
    controls[0];
  // Scrolling would also move the page that embeds the game.
  first?.focus({ preventScroll: true });
}
