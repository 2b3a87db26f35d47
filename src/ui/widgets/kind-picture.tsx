import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { pictureUrl } from '../../view/art/picture.ts';

interface KindPictureProps {
  kind: string;
  state?: string;
  /** In pixels of the image. Its size on the page is left to CSS. */
  size?: number;
}

/** A thing from the game, as decoration. */
export function KindPicture({ kind, state, size }: KindPictureProps): VNode {
  const url = useMemo(() => pictureUrl(kind, { state, size }), [kind, state, size]);
  return <img class="kind-picture" src={url} alt="" draggable={false} />;
}
