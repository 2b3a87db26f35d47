import type { VNode } from 'preact';
import { readField, type Field, type NumberField } from '../../level/fields.ts';
import type { FieldValue } from '../../level/level.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { displayName } from '../../text/names.ts';
import { Select, TextField, Toggle } from '../../ui/widgets/fields.tsx';
import type { Editor } from '../editor.ts';
import { helpOf } from '../kind-help.ts';
import { withField, type LevelPiece } from '../model/piece.ts';
import { adjust } from '../model/selection.ts';
import { namedOptions } from '../named-options.ts';
import { BareSlider } from './bare-slider.tsx';
import { CheckedField } from './checked-field.tsx';

const TEXT = EDITOR_TEXT.fields;
const SWATCHES = ['red', 'orange', 'yellow', 'green', 'blue', 'purple'];

interface ControlProps {
  name: string;
  spec: Field;
  value: FieldValue;
  /** Reads a value as a `define:` line would. */
  read: (text: string) => FieldValue;
  onChange: (value: FieldValue) => void;
}

/** The slider is for trying values out. Any value in between can be typed. */
function stepOf({ type, min, max }: NumberField): number {
  if (type === 'integer' || max - min > 30) return 1;
  return max - min > 5 ? 0.25 : 0.05;
}

function Swatches({ name, value, read, onChange }: ControlProps): VNode {
  return (
    <div class="swatches" role="group" aria-label={displayName(name)}>
      <span class="field-label">{displayName(name)}</span>
      {['none', ...SWATCHES].map((colour) => (
        <button
          key={colour}
          type="button"
          style={colour === 'none' ? {} : { background: String(read(colour)) }}
          aria-label={colour === 'none' ? TEXT.ownColours : displayName(colour)}
          aria-pressed={read(colour) === value}
          onClick={() => onChange(read(colour))}
        />
      ))}
      <input
        type="color"
        aria-label={TEXT.customColour}
        value={value === 'none' ? '#ffffff' : String(value)}
        onChange={(event) => onChange(read(event.currentTarget.value))}
      />
    </div>
  );
}

function Control(props: ControlProps): VNode {
  const { spec, value, read, onChange } = props;
  const label = displayName(props.name);
  const shared = { label, onChange };
  const typed = { label, value: String(value), onCommit: (text: string) => onChange(read(text)) };
  switch (spec.type) {
    case 'number':
    case 'integer':
      return (
        <>
          <CheckedField numeric {...typed} />
          <BareSlider {...shared} {...spec} step={stepOf(spec)} value={Number(value)} />
        </>
      );
    case 'choice':
      return <Select {...shared} value={value} options={namedOptions(spec.choices)} />;
    case 'toggle':
      return <Toggle {...shared} checked={value === true} />;
    case 'word':
      return <CheckedField {...typed} />;
    case 'colour':
      return <Swatches {...props} />;
  }
}

/** The fields of what is selected or, with no selection, of the brush. */
export function FieldsForm({ editor, piece }: { editor: Editor; piece: LevelPiece }): VNode {
  const { doc } = editor;
  const { blueprint, overrides } = piece;
  const area = doc.state.selection?.area;
  const change = (what: string, alter: (piece: LevelPiece) => LevelPiece): void =>
    doc.apply((state) => adjust(state, alter), `${what} at ${area?.x},${area?.y}`);

  return (
    <>
      {!area && <p class="hint">{TEXT.ofBrush}</p>}
      {blueprint.role === 'sign' && (
        <div class="sign-text">
          <TextField
            multiline
            label={TEXT.signText}
            value={piece.text}
            onInput={(text) => change('text', (sign) => ({ ...sign, text }))}
          />
          <p class="hint">{TEXT.signHint}</p>
        </div>
      )}
      {Object.entries(blueprint.fields).map(([name, spec]) => (
        <div key={`${blueprint.kind} ${name}`}>
          <Control
            name={name}
            spec={spec}
            value={overrides[name] ?? spec.default}
            read={(text) => readField(blueprint, name, text)}
            onChange={(value) => change(name, (old) => withField(old, name, value))}
          />
          {spec.type !== 'colour' && <p class="hint">{helpOf(spec)}</p>}
        </div>
      ))}
    </>
  );
}
