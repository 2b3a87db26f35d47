import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { Button } from './button.tsx';

interface ToggleProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Toggle({ label, checked, onChange }: ToggleProps): VNode {
  return (
    <label class="field">
      <span class="field-label">{label}</span>
      <input
        class="toggle"
        type="checkbox"
        role="switch"
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    </label>
  );
}

interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step: number;
  /** How many steps an arrow key or a pad moves it by. */
  stride?: number;
  onChange: (value: number) => void;
  format: (value: number) => string;
}

export function Slider({ label, onChange, format, ...range }: SliderProps): VNode {
  const id = useId();
  const share = (range.value - range.min) / (range.max - range.min || 1);
  return (
    <div class="field field-slider">
      <label class="field-label" for={id}>
        {label}
      </label>
      <div class="slider-and-value">
        <input
          id={id}
          class="slider"
          type="range"
          min={range.min}
          max={range.max}
          step={range.step}
          data-stride={range.stride}
          value={range.value}
          style={{ '--share': share }}
          aria-valuetext={format(range.value)}
          onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
        />
        <span class="field-value" aria-hidden="true">
          {format(range.value)}
        </span>
      </div>
    </div>
  );
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  options: readonly { readonly value: T; readonly label: string }[];
  onChange: (value: T) => void;
}

/** A few options, side by side. */
export function Choice<T>({ label, value, options, onChange }: ChoiceProps<T>): VNode {
  const id = useId();
  return (
    <div class="field" role="group" aria-labelledby={id}>
      <span class="field-label" id={id}>
        {label}
      </span>
      <div class="segments">
        {options.map((option) => (
          <Button
            key={option.label}
            size="small"
            pressed={option.value === value}
            onClick={() => onChange(option.value)}
          >
            {option.label}
          </Button>
        ))}
      </div>
    </div>
  );
}

/** Many options, in a list that drops down. */
export function Select<T>({ label, value, options, onChange }: ChoiceProps<T>): VNode {
  const id = useId();
  return (
    <div class="field">
      <label class="field-label" for={id}>
        {label}
      </label>
      <select
        id={id}
        class="input select"
        onChange={(event) => {
          const chosen = options[event.currentTarget.selectedIndex];
          if (chosen) onChange(chosen.value);
        }}
      >
        {options.map((option) => (
          <option key={option.label} value={String(option.value)} selected={option.value === value}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}

interface TextFieldProps {
  label: string;
  value: string;
  onInput: (value: string) => void;
  onEnter?: () => void;
  multiline?: boolean;
  placeholder?: string;
}

export function TextField(props: TextFieldProps): VNode {
  const id = useId();
  const shared = {
    id,
    class: 'input',
    value: props.value,
    placeholder: props.placeholder,
    spellcheck: false,
    autocomplete: 'off',
    onKeyDown: ({ key }: KeyboardEvent) => key === 'Enter' && props.onEnter?.(),
    onInput: (event: { currentTarget: { value: string } }) =>
      props.onInput(event.currentTarget.value),
  };
  return (
    <div class="field field-stacked">
      <label class="field-label" for={id}>
        {props.label}
      </label>
      {props.multiline ? <textarea rows={3} {...shared} /> : <input type="text" {...shared} />}
    </div>
  );
}
