import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { STYLES, type Style } from '../../level/dressing/styles.ts';
import { parseTypedNumber, type NumberField } from '../../level/fields.ts';
import { InputError } from '../../level/input-error.ts';
import { heightOf, THEMES, TUNES, widthOf } from '../../level/level.ts';
import { LIMITS } from '../../level/limits.ts';
import { ART_TEXT } from '../../text/art.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Choice, Select, TextField, Toggle } from '../../ui/widgets/fields.tsx';
import type { Editor } from '../editor.ts';
import { EDITOR_ICONS } from '../icons.ts';
import { cellReader, findRole, putCells, startOf } from '../model/cells.ts';
import { dressWhole, wholeLevelStyle } from '../model/dressing.ts';
import { withLevel } from '../model/edit-state.ts';
import { frameWithEdgeMoved, reframe, type Edge } from '../model/resize.ts';
import { namedOptions } from '../named-options.ts';
import { CheckedField } from './checked-field.tsx';

const TEXT = EDITOR_TEXT.level;

type Bounds = Pick<NumberField, 'type' | 'min' | 'max'>;

const COLUMNS: Bounds = { type: 'integer', min: 1, max: LIMITS.columns };
const ROWS: Bounds = { type: 'integer', min: 1, max: LIMITS.rows };
const PAR: Bounds = { type: 'number', min: 0.1, max: LIMITS.replayHours * 3600 };
/** A level may hold thousands. The rest are edited by selecting them. */
const MAX_SIGNS_LISTED = 30;

function readNumber(spec: Bounds, text: string): number {
  const value = parseTypedNumber(text) ?? NaN;
  const fits = value >= spec.min && value <= spec.max;
  if (fits && (spec.type === 'number' || Number.isInteger(value))) return value;
  throw new InputError(
    EDITOR_TEXT.fields[spec.type === 'number' ? 'useNumber' : 'useWholeNumber'](spec),
  );
}

function Signs({ editor: { doc } }: { editor: Editor }): VNode {
  const { level } = doc;
  const signs = useMemo(
    () => findRole(level, 'sign').slice(0, MAX_SIGNS_LISTED).map(cellReader(level)),
    [level],
  );
  return (
    <>
      {signs.map(({ x, y, piece }) => (
        <TextField
          key={`${x},${y}`}
          label={TEXT.sign({ x: String(x), y: String(y) })}
          value={piece?.text ?? ''}
          onInput={(text) =>
            doc.change(
              putCells(level, [{ x, y, piece: piece && { ...piece, text } }]),
              `sign at ${x},${y}`,
            )
          }
        />
      ))}
    </>
  );
}

export function LevelForm({ editor }: { editor: Editor }): VNode {
  const { doc } = editor;
  const { level } = doc;
  const { art } = level;
  const moveEdge = (edge: Edge, cells: number): void => {
    const resized = reframe(level, frameWithEdgeMoved(level, edge, cells));
    doc.apply((state) => withLevel(state, resized));
    editor.viewport.frame(startOf(resized));
  };
  return (
    <>
      {(['name', 'author'] as const).map((key) => (
        <TextField
          key={key}
          label={TEXT[key]}
          value={level[key]}
          onInput={(text) => doc.change({ [key]: text }, key)}
        />
      ))}
      <Choice
        label={TEXT.theme}
        value={level.theme}
        options={namedOptions(THEMES)}
        onChange={(theme) => doc.change({ theme })}
      />
      {art && (
        <Toggle
          label={ART_TEXT.ownArt}
          checked={!art.isHidden}
          onChange={(on) => doc.change({ art: { ...art, isHidden: !on } })}
        />
      )}
      <Button
        size="small"
        icon={EDITOR_ICONS.picture}
        onClick={() => editor.choose({ dialog: 'sprites' })}
      >
        {ART_TEXT.title}
      </Button>
      {(['backdrop', 'mood'] as const).map((layer) => (
        <Select
          key={layer}
          label={EDITOR_TEXT.dressing.layers[layer].name}
          value={wholeLevelStyle(level.dressing, layer)}
          options={[
            { value: undefined, label: TEXT.themeDefault },
            ...namedOptions<Style>(STYLES[layer]),
          ]}
          onChange={(style) => doc.change({ dressing: dressWhole(level.dressing, layer, style) })}
        />
      ))}
      <Select
        label={TEXT.music}
        value={level.music}
        options={[{ value: undefined, label: TEXT.themeDefault }, ...namedOptions(TUNES)]}
        onChange={(music) => doc.change({ music })}
      />
      <CheckedField
        numeric
        label={TEXT.columns}
        value={String(widthOf(level))}
        onCommit={(text) => moveEdge('right', readNumber(COLUMNS, text) - widthOf(level))}
      />
      <CheckedField
        numeric
        label={TEXT.rows}
        value={String(heightOf(level))}
        onCommit={(text) => moveEdge('top', readNumber(ROWS, text) - heightOf(level))}
      />
      <CheckedField
        numeric
        label={TEXT.par}
        value={String(level.par ?? '')}
        onCommit={(text) => doc.change({ par: text ? readNumber(PAR, text) : undefined })}
      />
      <Toggle
        label={TEXT.needsTwo}
        checked={level.players === 2}
        onChange={(needsTwo) => doc.change({ players: needsTwo ? 2 : 1 })}
      />
      <Signs editor={editor} />
    </>
  );
}
