import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { FieldValues } from '../../level/level.ts';
import { fetchLooks, isLate } from '../../view/art/late-looks.ts';
import { pictureUrl } from '../../view/art/picture.ts';

interface KindPictureProps {
  kind: string;
  state?: string;
  fields?: FieldValues;
}

/** The HUD wants the same few pictures in every level. */
const painted = new Map<string, string>();

/** A thing from the game, as decoration. Its size is left to CSS. */
export function KindPicture({ kind, state, fields }: KindPictureProps): VNode {
  const [fetched, setFetched] = useState('');
  useEffect(() => {
    if (isLate(kind)) void fetchLooks([kind]).then(() => setFetched(kind));
  }, [kind]);
  const key = JSON.stringify([kind, state, fields, fetched === kind]);
  const url = painted.get(key) ?? pictureUrl(kind, { state, fields });
  painted.set(key, url);
  return <img class="kind-picture" src={url} alt="" draggable={false} />;
}
