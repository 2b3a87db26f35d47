import type { VNode } from 'preact';

interface ProgressBarProps {
  label: string;
  /** From 0 to 1, or undefined when the end is not known. */
  value: number | undefined;
}

export function ProgressBar({ label, value }: ProgressBarProps): VNode {
  const percent = value === undefined ? undefined : Math.round(value * 100);
  return (
    <div class="progress" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div style={{ width: `${percent ?? 35}%` }} />
    </div>
  );
}
