import type { VNode } from 'preact';

interface BareSliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step: number;
  onChange: (value: number) => void;
}

/** A slider with no caption or readout of its own. */
export function BareSlider({ label, value, min, max, step, onChange }: BareSliderProps): VNode {
  // A range counts its steps from its lowest value, and 0.25, 1.25, 2.25 would be odd ones.
  const lowest = Math.ceil(min / step) * step;
  return (
    <input
      class="slider"
      type="range"
      aria-label={label}
      {...{ min: lowest, max, step, value }}
      style={{ '--share': (value - lowest) / (max - lowest) }}
      onInput={(event) => onChange(Math.max(min, event.currentTarget.valueAsNumber))}
    />
  );
}
