import type { Uses } from '../scenes/services.ts';
import type { MenuAction } from '../ui/menu-action.ts';
import { listenToMenuKeys, navigateMenu } from '../ui/navigation.ts';

/** Lets keys and pads work every menu, and gives the menus their sounds. */
export function driveMenus({ input, audio }: Uses<'input' | 'audio'>, back: () => void): void {
  const act = (action: MenuAction): void => {
    if (action !== 'confirm') audio.playInterface(action === 'back' ? 'back' : 'move');
    navigateMenu(action, back);
  };
  listenToMenuKeys(act);
  input.onMenu(act);

  document.addEventListener('click', ({ target }) => {
    const isControl = target instanceof Element && target.closest('button, [role=switch]');
    if (isControl) audio.playInterface('confirm');
  });
}
