import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ArtReader } from '../../artwork/art-files.ts';
import { readField } from '../../level/fields.ts';
import type { SpriteSheet } from '../../level/level.ts';
import {
  readFrameRange,
  readFrameSize,
  SHEET_FIELDS,
  writeFrameRange,
} from '../../level/own-art.ts';
import { ART_TEXT as TEXT } from '../../text/art.ts';
import { displayName } from '../../text/names.ts';
import { Toggle } from '../../ui/widgets/fields.tsx';
import { lookOf } from '../../view/art/looks.ts';
import type { Crop } from '../../view/art/painter.ts';
import { loadImages } from '../../view/own-art/load.ts';
import { cutSheet } from '../../view/own-art/sheet-look.ts';
import { CheckedField } from '../panels/checked-field.tsx';

interface SheetFormProps {
  sheet: SpriteSheet;
  readArt: ArtReader;
  onChange: (sheet: SpriteSheet) => void;
}

const THUMBNAIL_PIXELS = 96;

function FrameThumbnail({ image, crop }: { image: HTMLImageElement; crop: Crop }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { x, y, width, height, isSmooth } = crop;
  const scale = THUMBNAIL_PIXELS / Math.max(width, height);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    Object.assign(context.canvas, {
      width: Math.ceil(width * scale),
      height: Math.ceil(height * scale),
    });
    context.imageSmoothingEnabled = isSmooth;
    context.drawImage(image, x, y, width, height, 0, 0, width * scale, height * scale);
  }, [image, x, y, width, height]);
  return <canvas ref={canvas} />;
}

export function SheetForm({ sheet, readArt, onChange }: SheetFormProps): VNode | null {
  const [loaded, setLoaded] = useState<{ image: HTMLImageElement | undefined }>();
  useEffect(
    () => void loadImages([sheet.file], readArt).then(([image]) => setLoaded({ image })),
    [sheet.file],
  );
  if (!loaded) return null;
  const { image } = loaded;
  if (!image) return <p class="problem">{TEXT.missing}</p>;

  const crops = cutSheet(sheet, image);
  const states = new Set([
    ...(lookOf(sheet.kind).states ?? ['idle']),
    ...Object.keys(sheet.states),
  ]);
  const setState = (state: string, text: string): void => {
    const others = Object.entries(sheet.states).filter(([name]) => name !== state);
    const own = text ? [[state, readFrameRange(state, text)] as const] : [];
    onChange({ ...sheet, states: Object.fromEntries([...others, ...own]) });
  };
  return (
    <>
      <ol class="sheet-frames" aria-label={TEXT.frames} tabIndex={0}>
        {crops.map((crop, index) => (
          <li key={index}>
            <FrameThumbnail image={image} crop={crop} />
            {index}
          </li>
        ))}
      </ol>
      <div class="import-grid">
        <CheckedField
          label={TEXT.frame}
          value={`${crops[0]?.width}x${crops[0]?.height}`}
          onCommit={(text) => onChange({ ...sheet, frame: text ? readFrameSize(text) : undefined })}
        />
        {(['size', 'fps'] as const).map((name) => (
          <CheckedField
            numeric
            key={name}
            label={TEXT[name]}
            value={String(sheet[name])}
            onCommit={(text) =>
              onChange({
                ...sheet,
                [name]: readField({ kind: sheet.kind, fields: SHEET_FIELDS }, name, text),
              })
            }
          />
        ))}
        <Toggle
          label={TEXT.facesLeft}
          checked={sheet.facing === 'left'}
          onChange={(isLeft) => onChange({ ...sheet, facing: isLeft ? 'left' : 'right' })}
        />
      </div>
      <p class="hint">{TEXT.states}</p>
      <div class="sheet-states">
        {[...states].map((state) => {
          const range = sheet.states[state];
          return (
            <CheckedField
              key={state}
              label={displayName(state)}
              value={range ? writeFrameRange(range) : ''}
              onCommit={(text) => setState(state, text)}
            />
          );
        })}
      </div>
    </>
  );
}
