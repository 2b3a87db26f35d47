import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { levelsOf } from '../../campaign/campaign.ts';
import type { CampaignEntry } from '../../campaign/entry.ts';
import type { Journey } from '../../campaign/journey.ts';
import type { Point } from '../../level/level.ts';
import { MAP_TEXT } from '../../text/map.ts';
import { classes } from '../../ui/widgets/classes.ts';
import { Icon } from '../../ui/widgets/icon.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { Gems, MedalPicture } from '../../ui/widgets/tokens.tsx';
import type { MapLayout } from './map-layout.ts';

interface TrailProps {
  /** Unknown until the page has been laid out. */
  chart: MapLayout | undefined;
  journey: Journey;
  chosen: CampaignEntry;
  onChoose: (entry: CampaignEntry) => void;
  onPlay: (entry: CampaignEntry) => void;
}

const placed = ({ x, y }: Point): Record<string, string> => ({ translate: `${x}px ${y}px` });

/** A leap from one island's button to the next. */
function leap(from: Point, to: Point, tile: number): string {
  const apex = Math.min(from.y, to.y) - 3 * tile;
  return `M${from.x} ${from.y - tile}Q${(from.x + to.x) / 2} ${apex} ${to.x} ${to.y - tile}`;
}

function Stop({
  entry,
  journey,
  chosen,
  onChoose,
  onPlay,
}: TrailProps & { entry: CampaignEntry }): VNode {
  // A finger cannot hover, so its first tap only chooses.
  const isOnlyLooking = useRef(false);
  const isOpen = journey.isOpen(entry);
  const medal = journey.medalsOf(entry).at(-1);
  const tone = journey.isWon(entry) ? 'teal' : isOpen ? 'primary' : 'locked';
  return (
    <>
      <button
        type="button"
        class={`button button-${tone}`}
        aria-label={MAP_TEXT.stop(entry.number, entry.name, !isOpen)}
        aria-current={entry === chosen}
        data-autofocus={entry === chosen ? '' : undefined}
        onFocus={() => onChoose(entry)}
        onPointerMove={({ pointerType }) => pointerType === 'mouse' && onChoose(entry)}
        onPointerDown={({ pointerType }) => {
          isOnlyLooking.current = pointerType !== 'mouse' && entry !== chosen;
        }}
        onClick={() => {
          onChoose(entry);
          if (isOpen && !isOnlyLooking.current) onPlay(entry);
          isOnlyLooking.current = false;
        }}
      >
        {entry.boss ? (
          <KindPicture kind={entry.boss} />
        ) : isOpen ? (
          entry.number
        ) : (
          <Icon name="lock" />
        )}
      </button>
      {medal && <MedalPicture medal={medal} />}
      {journey.isWon(entry) && entry.gems > 0 && (
        <Gems found={journey.recordOf(entry).gems} of={entry.gems} />
      )}
    </>
  );
}

/** One world's levels, each on its island, with Pip on the chosen one. */
export function Trail(props: TrailProps): VNode {
  const { chart, journey, chosen } = props;
  const levels = levelsOf(chosen.world);
  const tile = chart?.tile ?? 1;
  const placeOf = (entry: CampaignEntry): Point =>
    chart?.stops[levels.indexOf(entry)] ?? { x: 0, y: 0 };
  return (
    <div
      class={classes('trail', !chart && 'trail-uncharted')}
      style={{ '--tile': `${tile}px` }}
      data-row={chart?.isTall ? undefined : ''}
    >
      <svg aria-hidden="true">
        {levels.slice(1).map((entry, previous) => (
          <path
            key={entry.id}
            class={classes(journey.isOpen(entry) && 'trail-open')}
            d={leap(placeOf(levels[previous] ?? entry), placeOf(entry), tile)}
          />
        ))}
      </svg>
      {levels.map((entry) => (
        <div
          key={entry.id}
          class={classes('stop', entry.boss && 'stop-boss')}
          style={placed(placeOf(entry))}
        >
          <Stop {...props} entry={entry} />
        </div>
      ))}
      {chart && (
        <div
          class={classes('trail-pip', chosen.boss && 'stop-boss')}
          style={placed(placeOf(chosen))}
        >
          <KindPicture key={chosen.id} kind="hero" />
        </div>
      )}
    </div>
  );
}
