import type { VNode } from 'preact';
import { pictureUrl } from '../../view/art/picture.ts';

interface KindPictureProps {
  kind: string;
  state?: string;
  /** In pixels of the image. Its size on the page is left to CSS. */
  size?: number;
}

/** Encoding a picture takes milliseconds, and the HUD wants the same few in every level. */
const painted = new Map<string, string>();

/** A thing from the game, as decoration. */
export function KindPicture({ kind, state, size }: KindPictureProps): VNode {
  const key = `${kind} ${state} ${size}`;
  const url = painted.get(key) ?? pictureUrl(kind, { state, size });
  painted.set(key, url);
  return <img class="kind-picture" src={url} alt="" draggable={false} />;
}
