import type { VNode } from 'preact';
import { pictureUrl } from '../../view/art/picture.ts';

interface KindPictureProps {
  kind: string;
  state?: string;
}

/** The HUD wants the same few pictures in every level. */
const painted = new Map<string, string>();

/** A thing from the game, as decoration. Its size is left to CSS. */
export function KindPicture({ kind, state }: KindPictureProps): VNode {
  const key = `${kind} ${state}`;
  const url = painted.get(key) ?? pictureUrl(kind, { state });
  painted.set(key, url);
  return <img class="kind-picture" src={url} alt="" draggable={false} />;
}
