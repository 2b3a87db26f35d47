import type { VNode } from 'preact';
import { CAMPAIGN_ID, type Pack } from '../../campaign/pack.ts';
import { MENU_TEXT } from '../../text/menu.ts';
import logoUrl from '../logo.svg';

/** Our logo, or a maker's title in its place. */
export function Logo({ pack: { id, name, author } }: { pack: Pack }): VNode {
  if (id !== CAMPAIGN_ID) {
    return (
      <h1 class="pack-title" style={{ '--letters': name.length }}>
        <span translate={false}>{name}</span>
        {author && <small class="tag">{MENU_TEXT.by({ author })}</small>}
      </h1>
    );
  }
  return (
    <h1>
      <img class="logo" src={logoUrl} alt={MENU_TEXT.title} draggable={false} />
    </h1>
  );
}
