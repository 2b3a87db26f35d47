import type { VNode } from 'preact';
import logoUrl from '../logo.svg';
import { MENU_TEXT } from '../text/menu.ts';

export function Logo(): VNode {
  return (
    <h1>
      <img class="logo" src={logoUrl} alt={MENU_TEXT.title} draggable={false} />
    </h1>
  );
}
