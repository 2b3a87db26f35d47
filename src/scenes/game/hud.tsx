import type { VNode } from 'preact';
import type { World } from '../../ecs/world.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { heroOf } from '../../game/hero/hero.ts';
import { KEY_COLOURS } from '../../game/objects/key-colours.ts';
import { Progress } from '../../game/progress.ts';
import type { FieldValues } from '../../level/level.ts';
import { GAME_TEXT } from '../../text/game.ts';
import { formatDifference, formatTime } from '../../ui/format.ts';
import { classes } from '../../ui/widgets/classes.ts';
import type { IconName } from '../../ui/widgets/icons.ts';
import { Icon } from '../../ui/widgets/icon.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { Digits, Gems } from '../../ui/widgets/scores.tsx';
import { powerUpsIn } from './readout.ts';
import { useKindCounts } from './use-kind-counts.ts';
import './hud.css';

interface CountProps {
  kind: string;
  fields?: FieldValues;
  label: string;
  count: number;
}

function Count({ kind, fields, label, count }: CountProps): VNode {
  return (
    <span class="chip" role="img" aria-label={`${label}: ${count}`}>
      <KindPicture kind={kind} fields={fields} />
      <span key={count} class="bump" translate={false}>
        {count}
      </span>
    </span>
  );
}

/** Coins, gems, keys and power-ups. */
export function InventoryCounts({ world }: { world: World }): VNode {
  const { coins, gems } = world.resource(Progress);
  const { keys } = heroOf(world).inventory;
  const gemsInLevel = useKindCounts(world.resource(CurrentLevel).level).gem ?? 0;
  return (
    <>
      <Count kind="coin" label={GAME_TEXT.coins} count={coins} />
      {gemsInLevel > 0 && (
        <span class="chip">
          <Gems found={gems} of={gemsInLevel} />
        </span>
      )}
      {KEY_COLOURS.filter((colour) => keys.includes(colour)).map((colour) => (
        <Count
          key={colour}
          kind="key"
          fields={{ colour }}
          label={GAME_TEXT.keys[colour]}
          count={keys.filter((held) => held === colour).length}
        />
      ))}
      {powerUpsIn(world).map((power) => (
        <span key={power} class="chip chip-round" role="img" aria-label={GAME_TEXT.powerUps[power]}>
          <KindPicture kind={power} />
        </span>
      ))}
    </>
  );
}

export function Lives({ left, of }: { left: number; of: number }): VNode {
  return (
    <span class="chip lives" role="img" aria-label={GAME_TEXT.lives({ left })}>
      {Array.from({ length: of }, (_, life) => (
        <span key={life} class={classes('life', life >= left && 'life-lost')}>
          <Icon name="heart" />
        </span>
      ))}
    </span>
  );
}

interface TimeProps {
  ticks: number;
  label: string;
  icon?: IconName;
}

export function Clock({ ticks, label, icon = 'clock' }: TimeProps): VNode {
  return (
    <span class="chip" role="timer" aria-label={label}>
      <Icon name={icon} />
      <Digits text={formatTime(ticks)} />
    </span>
  );
}

export function Difference({ ticks, label, icon = 'clock' }: TimeProps): VNode {
  return (
    <span class={classes('chip', ticks > 0 ? 'behind' : 'ahead')} role="timer" aria-label={label}>
      <Icon name={icon} />
      <Digits text={formatDifference(ticks)} />
    </span>
  );
}
