import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { CATALOGUE } from '../../game/catalogue.ts';
import type { Kind } from '../../level/catalogue.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { displayName } from '../../text/names.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Icon } from '../../ui/widgets/icon.tsx';
import type { Editor, PaletteTab } from '../editor.ts';
import { helpOf } from '../kind-help.ts';
import { blueprintOf, plainPiece } from '../model/piece.ts';
import { CommandButton } from './command-button.tsx';
import { DressingPalette, firstSwatchOf } from './dressing-palette.tsx';
import { Picture } from './picture.tsx';

/** Enough for a first level, on the tab that opens first. */
const BASICS = 'ground platform spikes coin walker spring mover crate sign checkpoint start flag';
const TABS: readonly PaletteTab[] = ['basics', ...new Set(CATALOGUE.map(({ group }) => group))];

/** For kinds that look alike until they move. */
const ARROWS: Readonly<Record<string, string>> = {
  mover: 'M3 12h18M7 7l-5 5 5 5M17 7l5 5-5 5',
  lift: 'M12 3v18M7 7l5-5 5 5M7 17l5 5 5-5',
};

const kindsOn = (tab: PaletteTab): readonly Kind[] =>
  tab === 'basics'
    ? BASICS.split(' ').map(blueprintOf)
    : CATALOGUE.filter(({ group }) => group === tab);

function KindPalette({ editor }: { editor: Editor }): VNode {
  const { brush } = editor.doc.state;
  const tab = editor.paletteTab;
  const [pointedAt, setPointedAt] = useState<Kind>();
  const described = pointedAt ?? brush.blueprint;
  return (
    <>
      <div class="palette-kinds" onPointerLeave={() => setPointedAt(undefined)}>
        {kindsOn(tab).map((blueprint) => {
          const piece = blueprint === brush.blueprint ? brush : plainPiece(blueprint);
          const arrows = ARROWS[blueprint.kind];
          return (
            <span key={blueprint.kind} onPointerEnter={() => setPointedAt(blueprint)}>
              <Button
                label={displayName(blueprint.kind)}
                pressed={piece === brush}
                onClick={() => editor.takeBrush(piece)}
              >
                <Picture piece={piece} />
                {arrows && <Icon path={arrows} />}
              </Button>
            </span>
          );
        })}
      </div>
      <div class="palette-help">
        <CommandButton editor={editor} name="fields" size="small" />
        <p>
          <strong>{displayName(described.kind)}:</strong> {helpOf(described)}
        </p>
      </div>
    </>
  );
}

export function Palette({ editor }: { editor: Editor }): VNode {
  const { brush, swatch } = editor.doc.state;
  const tab = editor.paletteTab;
  const setTab = (paletteTab: PaletteTab): void => {
    if (swatch) editor.takeSwatch(undefined);
    editor.choose({ paletteTab });
  };
  // The brush may also be picked up from the level.
  useLayoutEffect(() => {
    if (!kindsOn(tab).includes(brush.blueprint)) setTab(brush.blueprint.group);
  }, [brush.blueprint]);
  return (
    <section class="palette" aria-label={EDITOR_TEXT.palette.title}>
      <div class="palette-tabs">
        {TABS.map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={!swatch && name === tab}
            onClick={() => setTab(name)}
          >
            {EDITOR_TEXT.palette.groups[name]}
          </button>
        ))}
        <button
          type="button"
          aria-pressed={Boolean(swatch)}
          onClick={() => editor.takeSwatch(swatch ?? firstSwatchOf('prop'))}
        >
          {EDITOR_TEXT.dressing.title}
        </button>
      </div>
      {swatch ? (
        <DressingPalette editor={editor} swatch={swatch} />
      ) : (
        <KindPalette editor={editor} />
      )}
    </section>
  );
}
