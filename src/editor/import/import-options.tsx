import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { CATALOGUE } from '../../game/catalogue.ts';
import { NOTHING, type ImportOptions } from '../../importers/options.ts';
import type { ImportReport } from '../../importers/report.ts';
import { IMPORT_TEXT as TEXT } from '../../text/import.ts';
import { Select, Toggle } from '../../ui/widgets/fields.tsx';
import { namedOptions } from '../named-options.ts';

const SCALES = [1 / 8, 1 / 4, 1 / 3, 1 / 2, 1, 2, 3, 4];
const kindOptions = (): { value: string; label: string }[] => [
  { value: NOTHING, label: TEXT.nothing },
  ...namedOptions(CATALOGUE.map(({ kind }) => kind)),
];

const describeScale = (scale: number): string =>
  scale < 1
    ? TEXT.tilesPerCell({ count: Math.round(100 / scale) / 100 })
    : TEXT.cellsPerTile({ count: scale });
/** A map may give each of thousands of objects its own name. */
const MAX_ROWS = 150;

type Change = (changes: ImportOptions) => void;

interface OptionsProps {
  report: ImportReport;
  options: ImportOptions;
  onChange: Change;
}

export function Scale({ value, onChange }: { value: number; onChange: Change }): VNode {
  const scales = [...new Set([...SCALES, value])].sort((a, b) => a - b);
  return (
    <Select
      label={TEXT.scale}
      value={value}
      options={scales.map((scale) => ({ value: scale, label: describeScale(scale) }))}
      onChange={(scale) => onChange({ scale })}
    />
  );
}

function Rows({ title, rows }: { title: string; rows: (() => VNode)[] }): VNode {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <div class="import-grid">{rows.slice(0, MAX_ROWS).map((row) => row())}</div>
      {rows.length > MAX_ROWS && <p class="hint">{TEXT.more({ count: rows.length - MAX_ROWS })}</p>}
    </section>
  );
}

/** Doubtful guesses come first, each with its cause. One that has been settled stays where it was. */
export function Mapping({ report, options, onChange }: OptionsProps): VNode {
  const everDoubted = useRef(new Set<string>()).current;
  for (const { name, doubt } of report.mapping) if (doubt) everDoubted.add(name);

  const rowsOf = (doubted: boolean): (() => VNode)[] =>
    report.mapping
      .filter(({ name }) => everDoubted.has(name) === doubted)
      .map(({ name, kind, count, doubt }) => () => (
        <div key={name} class={doubt && 'import-doubt'}>
          <Select
            label={TEXT.counted({ name, count })}
            value={kind}
            options={kindOptions()}
            onChange={(chosen) => onChange({ mapping: { ...options.mapping, [name]: chosen } })}
          />
          {doubt && <p class="hint">{doubt}</p>}
        </div>
      ));
  const doubtful = rowsOf(true);
  return (
    <>
      {doubtful.length > 0 && <Rows title={TEXT.doubtful} rows={doubtful} />}
      <Rows title={TEXT.mapping} rows={rowsOf(false)} />
    </>
  );
}

export function Filters({ report, options, onChange }: OptionsProps): VNode {
  const sections = (['layers', 'objects'] as const).map((filter) => {
    const kept = options[filter] ?? report[filter];
    const rows = report[filter].map((name) => () => (
      <Toggle
        key={name}
        label={name || TEXT.unnamed}
        checked={kept.includes(name)}
        onChange={(on) =>
          onChange({ [filter]: on ? [...kept, name] : kept.filter((other) => other !== name) })
        }
      />
    ));
    return rows.length > 0 && <Rows key={filter} title={TEXT[filter]} rows={rows} />;
  });
  return <>{sections}</>;
}
