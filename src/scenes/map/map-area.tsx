import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PackWorld } from '../../campaign/pack.ts';
import type { Point } from '../../level/level.ts';
import { layOutMap, positionOf, type MapLayout } from './map-layout.ts';

/** Hears where the map's top left corner is in the window, whenever it is laid out or scrolled. */
export type OnPlaced = (layout: MapLayout, corner: Point) => void;

interface MapAreaProps {
  world: PackWorld;
  /** The id of the level that a new layout is scrolled to. */
  centredOn: string;
  onPlaced: OnPlaced;
  /** The layout is unknown until the area has been measured. */
  children: (layout: MapLayout | undefined) => VNode;
}

/** Fits a world to the room between the header and the card, and scrolls one that is too large. */
export function MapArea({ world, centredOn, onPlaced, children }: MapAreaProps): VNode {
  const [layout, setLayout] = useState<MapLayout>();
  const area = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const element = area.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const { offsetWidth: width, offsetHeight: height } = element;
      // It has no size while another screen covers it.
      if (width > 0) setLayout(layOutMap(world, { width, height }));
    });
    observer.observe(element, { box: 'border-box' });
    return () => observer.disconnect();
  }, [world]);

  const reportPlace = (): void => {
    const corner = area.current?.firstElementChild?.getBoundingClientRect();
    if (layout && corner) onPlaced(layout, corner);
  };
  useLayoutEffect(() => {
    const element = area.current;
    const centre = layout && positionOf(layout, centredOn);
    if (element && centre) {
      element.scrollTo(centre.x - element.clientWidth / 2, centre.y - element.clientHeight / 2);
    }
    reportPlace();
  }, [layout]);

  const { x, y } = layout?.scrolls ?? {};
  const overflow = x || y ? `${x ? 'auto' : 'hidden'} ${y ? 'auto' : 'hidden'}` : 'visible';
  return (
    <div class="map-area" ref={area} style={{ overflow }} onScroll={reportPlace}>
      {children(layout)}
    </div>
  );
}
