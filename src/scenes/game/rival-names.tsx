import type { VNode } from 'preact';
import type { Rival } from '../../session/play.ts';
import { ghostColour } from '../../view/things/ghost-views.ts';
import type { WorldView } from '../../view/world-view.ts';

/** Tiles: above a ghost's ears, and between the names of ghosts that run together. */
const HEIGHT = 1.3;
const SPACING = 0.5;
const CROWD = 2;

/** A name over each ghost of a race. */
export function RivalNames({ rivals, view }: { rivals: readonly Rival[]; view: WorldView }): VNode {
  const places = view.ghosts;
  return (
    <div class="rival-names" aria-hidden="true">
      {places.map(({ x, y }, index) => {
        const beneath = places
          .slice(0, index)
          .filter((other) => Math.hypot(other.x - x, other.y - y) < CROWD);
        const at = view.toScreen({ x, y: y - HEIGHT - SPACING * beneath.length });
        const translate = `calc(${Math.round(at.x)}px - 50%) calc(${Math.round(at.y)}px - 100%)`;
        return (
          <span key={index} translate={false} style={{ translate, background: ghostColour(index) }}>
            {rivals[index]?.name}
          </span>
        );
      })}
    </div>
  );
}
