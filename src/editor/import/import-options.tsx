import type { VNode } from 'preact';
import { CATALOGUE } from '../../game/catalogue.ts';
import { NOTHING, type ImportOptions } from '../../importers/options.ts';
import type { ImportReport } from '../../importers/report.ts';
import { IMPORT_TEXT as TEXT } from '../../text/sharing.ts';
import { Select, Toggle } from '../../ui/widgets/fields.tsx';
import { namedOptions } from '../named-options.ts';

const SCALES = [1 / 8, 1 / 4, 1 / 3, 1 / 2, 1, 2, 3, 4];
const KINDS = [
  { value: NOTHING, label: TEXT.nothing },
  ...namedOptions(CATALOGUE.map(({ kind }) => kind)),
];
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
      options={scales.map((scale) => ({ value: scale, label: TEXT.scaleOf(scale) }))}
      onChange={(scale) => onChange({ scale })}
    />
  );
}

function Rows({ title, rows }: { title: string; rows: (() => VNode)[] }): VNode {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <div class="import-grid">{rows.slice(0, MAX_ROWS).map((row) => row())}</div>
      {rows.length > MAX_ROWS && <p class="hint">{TEXT.more(rows.length - MAX_ROWS)}</p>}
    </section>
  );
}

export function Mapping({ report, options, onChange }: OptionsProps): VNode {
  const rows = report.mapping.map(({ name, kind, count }) => () => (
    <Select
      key={name}
      label={TEXT.counted(name, count)}
      value={kind}
      options={KINDS}
      onChange={(chosen) => onChange({ mapping: { ...options.mapping, [name]: chosen } })}
    />
  ));
  return <Rows title={TEXT.mapping} rows={rows} />;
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
