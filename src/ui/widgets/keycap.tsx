import type { VNode } from 'preact';
import { Icon } from './icon.tsx';

/** The font has no arrows, and a system's fallback is too thin beside it. */
const ARROWS: Readonly<Record<string, string>> = {
  '←': 'M19 12H5m6-6-6 6 6 6',
  '→': 'M5 12h14m-6-6 6 6-6 6',
  '↑': 'M12 19V5m-6 6 6-6 6 6',
  '↓': 'M12 5v14m-6-6 6 6 6-6',
};

/** A button's name, with its arrow drawn to match the font. */
export function KeyName({ label }: { label: string }): VNode {
  const arrow = label.slice(-1);
  const path = ARROWS[arrow];
  if (!path) return <>{label}</>;
  return (
    <>
      {label.slice(0, -1)}
      <span class="unseen">{arrow}</span>
      <Icon path={path} />
    </>
  );
}

export function Keycap({ label }: { label: string }): VNode {
  return (
    <kbd class="keycap" translate={false}>
      <KeyName label={label} />
    </kbd>
  );
}
