import { actionsOf, type Action } from '../input/bindings.ts';
import type { Uses } from './services.ts';

/** Listens for a bound key on a menu, where bindings do not otherwise apply. Returns the remover. */
export function onBoundKey(
  services: Uses<'router' | 'saves'>,
  screen: string,
  action: Action,
  act: () => void,
): () => void {
  const listener = ({
    code,
    repeat,
    defaultPrevented,
    ctrlKey,
    metaKey,
    target,
  }: KeyboardEvent): void => {
    const isTaken = defaultPrevented || ctrlKey || metaKey || code === 'Enter' || code === 'Space';
    const isInDialog = target instanceof Element && target.closest('dialog');
    if (repeat || isTaken || isInDialog || services.router.current !== screen) return;
    if (actionsOf(services.saves.settings.value.bindings, 'keyboard', code).includes(action)) act();
  };
  addEventListener('keydown', listener);
  return () => removeEventListener('keydown', listener);
}
