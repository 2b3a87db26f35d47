import type { VNode } from 'preact';
import { MAX_AIR_JUMPS, SLOWEST_SPEED, type Assists } from '../../game/assists.ts';
import { formatPercent } from '../../ui/format.ts';
import { Choice, Slider, Toggle } from '../../ui/widgets/fields.tsx';
import type { Uses } from '../services.ts';
import { useSettings } from './use-settings.ts';
import { SETTINGS_TEXT as TEXT } from '../../text/settings.ts';

const airJumpOptions = (): { value: number; label: string }[] => [
  ...[0, 1, 2, 3].map((value) => ({ value, label: String(value) })),
  { value: MAX_AIR_JUMPS, label: TEXT.endless },
];

export function AssistSettings({ services }: { services: Uses<'saves' | 'input'> }): VNode {
  const [{ assists, partnerAssists }, change] = useSettings(services.saves);
  const assist = (some: Partial<Assists>): void => change({ assists: { ...assists, ...some } });
  return (
    <>
      <p class="hint">{TEXT.aboutAssists}</p>
      <Slider
        label={TEXT.speed}
        value={assists.speed}
        min={SLOWEST_SPEED}
        max={1}
        step={0.1}
        format={formatPercent}
        onChange={(speed) => assist({ speed })}
      />
      <Toggle
        label={TEXT.invincible}
        checked={assists.invincible}
        onChange={(invincible) => assist({ invincible })}
      />
      <Choice
        label={TEXT.airJumps}
        value={assists.airJumps}
        options={airJumpOptions()}
        onChange={(airJumps) => assist({ airJumps })}
      />
      {services.input.players === 2 && (
        <>
          <Toggle
            label={TEXT.partnerInvincible}
            checked={partnerAssists.invincible}
            onChange={(invincible) => change({ partnerAssists: { ...partnerAssists, invincible } })}
          />
          <Choice
            label={TEXT.partnerAirJumps}
            value={partnerAssists.airJumps}
            options={airJumpOptions()}
            onChange={(airJumps) => change({ partnerAssists: { ...partnerAssists, airJumps } })}
          />
        </>
      )}
    </>
  );
}
