import type { MenuAction } from '../input/menu-action.ts';
import { listenToMenuKeys, navigateMenu } from '../ui/navigation.ts';
import type { Services } from './services.ts';

/** Lets keys and pads work every menu, and gives the menus their sounds. */
export function driveMenus({ router, input, audio }: Services): void {
  const act = (action: MenuAction): void => {
    if (action !== 'confirm') audio.playInterface(action === 'back' ? 'back' : 'move');
    navigateMenu(action, () => router.back());
  };
  listenToMenuKeys(act);
  input.onMenu(act);

  document.addEventListener('click', ({ target }) => {
    const isControl = target instanceof Element && target.closest('button, [role=switch]');
    if (isControl) audio.playInterface('confirm');
  });
}
