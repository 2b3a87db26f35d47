import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Route } from '../../game/route.ts';
import type { Level, Point } from '../../level/level.ts';
import type { View } from '../../view/camera/framing.ts';
import type { Editor } from '../editor.ts';
import { areaBetween, contains, wholeOf, type Area } from '../model/area.ts';
import { footingAt } from '../model/footing.ts';
import { usePicture } from '../panels/picture.tsx';
import type { Finding } from '../prove/prover.ts';
import { jumpPowersIn, measureJump } from '../prove/reach.ts';

/** With fewer pixels to a tile, a grid hides more than it shows. */
const GRID_FROM_ZOOM = 12;

const lineThrough = (points: readonly Point[]): string =>
  points.map(({ x, y }, index) => `${index ? 'L' : 'M'}${x.toFixed(2)} ${y.toFixed(2)}`).join('');

const boxOf = ({ x, y, width, height }: Area): string => `M${x} ${y}h${width}v${height}h${-width}z`;

function gridIn(view: View, { width, height }: Area): string {
  const [left, right] = [Math.max(0, Math.floor(view.left)), Math.min(width, view.right)];
  const [top, bottom] = [Math.max(0, Math.floor(view.top)), Math.min(height, view.bottom)];
  let path = '';
  for (let x = left + 1; x < right; x++) path += `M${x} ${top}V${bottom}`;
  for (let y = top + 1; y < bottom; y++) path += `M${left} ${y}H${right}`;
  return path;
}

/** A bright line on a dark one shows on every theme. */
const Inked = ({ name, path }: { name: string; path: string }): VNode => (
  <g class={`inked mark-${name}`}>
    <path d={path} />
    <path d={path} />
  </g>
);

function Reach({ level, from }: { level: Level; from: Point }): VNode | null {
  const powers = useMemo(() => jumpPowersIn(level), [level]);
  const arcs = useMemo(
    () => (powers.length > 0 ? [[], powers] : [[]]).map((held) => lineThrough(measureJump(held))),
    [powers.join()],
  );
  const footing = footingAt(level, from);
  if (!footing) return null;
  return (
    <g class="mark-reach" transform={`translate(${footing.x + 0.5} ${footing.y + 1})`}>
      {arcs.map((arc, index) =>
        [1, -1].map((facing) => (
          <g key={`${index} ${facing}`} transform={`scale(${facing} 1)`}>
            <Inked name={index === 0 ? 'jump' : 'powered-jump'} path={arc} />
          </g>
        )),
      )}
    </g>
  );
}

function Routes({ routes, view }: { routes: readonly Route[]; view: View }): VNode {
  const lines = routes
    .filter(({ x, dx }) => Math.max(x, x + dx) > view.left && Math.min(x, x + dx) < view.right)
    .map(({ x, y, dx, dy }) => `M${x} ${y}l${dx} ${dy}`);
  return <Inked name="travel" path={lines.join('')} />;
}

function Findings({ finding }: { finding: Finding }): VNode {
  const { trail, missed = [] } = finding;
  const path = useMemo(() => trail?.lives.map(lineThrough).join('') ?? '', [trail]);
  const crosses = trail?.deaths.map(({ x, y }) => `M${x - 0.25} ${y - 0.25}l.5 .5m0-.5l-.5 .5`);
  const rings = missed.map(({ x, y }) => `M${x + 0.5} ${y - 0.3}a.8 .8 0 1 0 .01 0`);
  return (
    <>
      <Inked name={finding.status === 'proven' ? 'route' : 'attempt'} path={path} />
      <Inked name="trouble" path={[...(crosses ?? []), ...rings].join('')} />
    </>
  );
}

/** The grid, the cursor, the selection and the lines of runs, all placed in tiles. */
export function Marks({ editor }: { editor: Editor }): VNode {
  const { bench, cursor, prover } = editor;
  const { level, selection, brush } = bench.sheet;
  const { view } = editor.viewport;
  const picture = usePicture(brush);
  const whole = wholeOf(level);
  const seen = {
    x: view.left,
    y: view.top,
    width: view.right - view.left,
    height: view.bottom - view.top,
  };
  const cell = areaBetween(cursor, cursor);
  return (
    <svg viewBox={`${seen.x} ${seen.y} ${seen.width} ${seen.height}`} aria-hidden="true">
      <path class="mark-outside" d={boxOf(seen) + boxOf(whole)} />
      {view.zoom >= GRID_FROM_ZOOM && <path class="mark-grid" d={gridIn(view, whole)} />}
      <path class="mark-frame" d={boxOf(whole)} />
      <Routes routes={editor.routes} view={view} />
      {prover.finding && <Findings finding={prover.finding} />}
      {editor.showsReach && !selection && <Reach level={bench.level} from={cursor} />}
      {editor.isPainting && editor.isHovering && !bench.isPreviewing && (
        <image class="mark-brush" href={picture} {...cell} />
      )}
      {!(selection && contains(selection.area, cursor)) && (
        <Inked name="cursor" path={boxOf(cell)} />
      )}
      {selection && <Inked name="selection" path={boxOf(selection.area)} />}
    </svg>
  );
}
