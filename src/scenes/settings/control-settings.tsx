import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Scheme } from '../../input/bindings.ts';
import { formatPercent } from '../../ui/format.ts';
import { Choice, Slider } from '../../ui/widgets/fields.tsx';
import type { Uses } from '../services.ts';
import { BindingTable } from './binding-table.tsx';
import { useSettings } from './use-settings.ts';
import { SETTINGS_TEXT as TEXT } from '../../text/settings.ts';

const SIDES = ['left', 'right'] as const;

function TouchSettings({ services }: { services: Uses<'saves'> }): VNode {
  const [{ touch }, change] = useSettings(services.saves);
  return (
    <>
      <Slider
        label={TEXT.touchSize}
        value={touch.size}
        min={0.7}
        max={1.5}
        step={0.1}
        format={formatPercent}
        onChange={(size) => change({ touch: { ...touch, size } })}
      />
      <Choice
        label={TEXT.steerSide}
        value={touch.steerSide}
        options={SIDES.map((value) => ({ value, label: TEXT.sides[value] }))}
        onChange={(steerSide) => change({ touch: { ...touch, steerSide } })}
      />
    </>
  );
}

export function ControlSettings({ services }: { services: Uses<'saves' | 'input'> }): VNode {
  const { input } = services;
  const { schemes } = input;
  const [page, setPage] = useState<Scheme | 'touch'>(
    input.device === 'touch' ? 'touch' : input.device === 'keyboard' ? schemes[0] : 'gamepad',
  );
  const pages = [...schemes, 'touch'] as const;
  return (
    <>
      <Choice
        label={TEXT.device}
        value={page}
        options={pages.map((value) => ({ value, label: TEXT.devices[value] }))}
        onChange={setPage}
      />
      {page === 'touch' ? (
        <TouchSettings services={services} />
      ) : (
        <BindingTable key={page} services={services} scheme={page} />
      )}
    </>
  );
}
