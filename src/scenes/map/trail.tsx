import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { mainPath, worldOf, type PackLevel } from '../../campaign/pack.ts';
import type { Point } from '../../level/level.ts';
import type { Outfit } from '../../replay/outfit.ts';
import { classes } from '../../ui/widgets/classes.ts';
import { costumeOf } from '../../view/art/outfits/costume-of.ts';
import { figureOf, spriteUrl } from '../../view/art/picture.ts';
import { LevelButton, type LevelButtonProps } from './level-button.tsx';
import { positionOf, type MapLayout } from './map-layout.ts';

interface TrailProps extends Omit<LevelButtonProps, 'entry'> {
  /** Unknown until the page has been laid out. */
  layout: MapLayout | undefined;
  outfit: Outfit;
}

/** The hero's picture has room for the tallest hat, so that he is one size in all of them. */
const HERO_FRAME = { left: -85, top: -150, right: 70, bottom: 5 };

const translateTo = ({ x, y }: Point = { x: 0, y: 0 }): Record<string, string> => ({
  translate: `${x}px ${y}px`,
});

/** From one island's button to the next: an arc on the main path, and a straight line off it. */
function linkTo({ id, follows = '', isBranch }: PackLevel, layout: MapLayout): string | undefined {
  const [from, to, { tile }] = [positionOf(layout, follows), positionOf(layout, id), layout];
  if (!from || !to) return undefined;
  const apex = `${(from.x + to.x) / 2} ${Math.min(from.y, to.y) - 3 * tile}`;
  return `M${from.x} ${from.y - tile}${isBranch ? 'L' : `Q${apex} `}${to.x} ${to.y - tile}`;
}

/** One world's levels, each on its island, with the hero on the chosen one. */
export function Trail({ layout, outfit, ...props }: TrailProps): VNode {
  const { progress, chosen } = props;
  const { levels } = worldOf(progress.pack, chosen);
  const hero = useMemo(
    () => spriteUrl(figureOf('hero', { model: { costume: costumeOf(outfit) } }), HERO_FRAME),
    [outfit],
  );
  const stop = (entry: PackLevel): VNode => (
    <div
      key={entry.id}
      class={classes('stop', entry.boss && 'stop-boss')}
      style={translateTo(layout && positionOf(layout, entry.id))}
    >
      <LevelButton {...props} entry={entry} />
    </div>
  );
  const heroAt = layout && positionOf(layout, chosen.id);
  return (
    <div
      class={classes('trail', !heroAt && 'trail-unmeasured')}
      style={{
        '--tile': `${layout?.tile ?? 1}px`,
        width: `${layout?.size.width ?? 0}px`,
        height: `${layout?.size.height ?? 0}px`,
      }}
    >
      <svg aria-hidden="true">
        {levels.map((entry) => (
          <path
            key={entry.id}
            class={classes(progress.isOpen(entry) && 'trail-open')}
            d={layout && linkTo(entry, layout)}
          />
        ))}
      </svg>
      <div data-row={layout?.isTall ? undefined : ''}>{mainPath(levels).map(stop)}</div>
      {levels.filter(({ isBranch }) => isBranch).map(stop)}
      {heroAt && (
        <div class={classes('trail-pip', chosen.boss && 'stop-boss')} style={translateTo(heroAt)}>
          <img key={chosen.id} class="kind-picture" src={hero} alt="" draggable={false} />
        </div>
      )}
    </div>
  );
}
