import type { VNode } from 'preact';
import { DRESSING_LAYERS, STYLES, type Layer, type Style } from '../../level/dressing/styles.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { Select } from '../../ui/widgets/fields.tsx';
import type { Editor } from '../editor.ts';
import type { Swatch } from '../model/dressing.ts';
import { namedOptions } from '../named-options.ts';
import { PropButtons } from './prop-buttons.tsx';

const TEXT = EDITOR_TEXT.dressing;
/** The backdrop has no place, so it is among the level's settings. */
const LAYERS = DRESSING_LAYERS.filter((layer) => layer !== 'backdrop');

export function firstSwatchOf(layer: Layer): Swatch {
  // Ground is what a level is made of already.
  return {
    layer,
    style: layer === 'material' || layer === 'wall' ? 'brick' : (STYLES[layer][0] ?? 'lamp'),
  };
}

export function DressingPalette({ editor, swatch }: { editor: Editor; swatch: Swatch }): VNode {
  const { layer, style } = swatch;
  const styles: Style[] = [...STYLES[layer]];
  return (
    <>
      <div class="palette-kinds palette-dressing">
        <Select
          label={TEXT.layer}
          value={layer}
          options={LAYERS.map((value) => ({ value, label: TEXT.layers[value].name }))}
          onChange={(chosen) => editor.takeSwatch(firstSwatchOf(chosen))}
        />
        <Select
          label={TEXT.style}
          value={style}
          options={namedOptions(styles).sort((a, b) => a.label.localeCompare(b.label))}
          onChange={(chosen) => editor.takeSwatch({ layer, style: chosen })}
        />
        {layer === 'prop' && (
          <PropButtons
            chosen={style}
            onChoose={(name) => editor.takeSwatch({ layer, style: name })}
          />
        )}
      </div>
      <div class="palette-help">
        <p>{TEXT.layers[layer].help}</p>
      </div>
    </>
  );
}
