import type { VNode } from 'preact';
import { MENU_TEXT } from '../../text/menu.ts';
import logoUrl from '../logo.svg';

export function Logo(): VNode {
  return (
    <h1>
      <img class="logo" src={logoUrl} alt={MENU_TEXT.title} draggable={false} />
    </h1>
  );
}
