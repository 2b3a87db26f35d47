import type { VNode } from 'preact';
import { ICONS, type IconName } from './icons.ts';

/** One of the shared icons, or a stroked path in a 24 by 24 box. */
export type IconSource = IconName | { readonly path: string };

export function Icon(props: { name: IconName } | { path: string }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={'name' in props ? ICONS[props.name] : props.path} />
    </svg>
  );
}

export const iconFrom = (source: IconSource): VNode =>
  typeof source === 'string' ? <Icon name={source} /> : <Icon path={source.path} />;
