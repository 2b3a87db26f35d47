import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { regionsOf } from '../../level/dressing/region.ts';
import type { Layer } from '../../level/dressing/styles.ts';
import type { Level, Point } from '../../level/level.ts';
import { displayName } from '../../text/names.ts';
import { CHANNELS } from '../../view/art/channels.ts';
import type { View } from '../../view/camera/framing.ts';
import type { Editor } from '../editor.ts';
import { areaBetween, contains, overlapOf, wholeOf, type Area } from '../model/area.ts';
import { footingAt } from '../model/footing.ts';
import { channelColoursIn, wiresIn } from '../model/wires.ts';
import { usePicture } from '../panels/picture.tsx';
import type { ProofReport } from '../prove/prover.ts';
import { jumpPowersIn, measureJump } from '../prove/reach.ts';
import type { Way } from './routes.ts';

/** With fewer pixels to a tile, a grid hides more than it shows. */
const GRID_FROM_ZOOM = 12;
const MAX_WARNING_MARKS = 200;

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
const OutlinedPath = ({
  name,
  path,
  colour,
}: {
  name: string;
  path: string;
  colour?: string;
}): VNode => (
  <g class={`inked mark-${name}`} style={colour ? { '--colour': colour } : {}}>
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
            <OutlinedPath name={index === 0 ? 'jump' : 'powered-jump'} path={arc} />
          </g>
        )),
      )}
    </g>
  );
}

function Routes({ routes, view }: { routes: readonly Way[]; view: View }): VNode {
  const lines = routes
    .filter(({ x, dx }) => Math.max(x, x + dx) > view.left && Math.min(x, x + dx) < view.right)
    .map(({ x, y, dx, dy }) => `M${x} ${y}l${dx} ${dy}`);
  return <OutlinedPath name="travel" path={lines.join('')} />;
}

const middleOf = ({ x, y }: Point): Point => ({ x: x + 0.5, y: y + 0.5 });
const dotAt = ({ x, y }: Point): string => `M${x} ${y}h.001`;

/** It bows a little, which tells it from the way of a mover. */
function wireBetween(a: Point, b: Point): string {
  const [from, to] = [middleOf(a), middleOf(b)];
  const bow = Math.min(Math.abs(from.x - to.x) / 6, 1);
  return `M${from.x} ${from.y}Q${(from.x + to.x) / 2} ${(from.y + to.y) / 2 - bow} ${to.x} ${to.y}`;
}

function Wires({ level }: { level: Level }): VNode {
  return useMemo(() => {
    const wires = wiresIn(level);
    const colours = channelColoursIn(level);
    return (
      <>
        {[...colours].map(([channel, index]) => {
          const own = wires.filter((wire) => wire.channel === channel);
          const path = own.map(({ from, to }) => wireBetween(from, to)).join('');
          return (
            path && (
              <OutlinedPath
                key={channel}
                name="wire"
                path={path}
                colour={CHANNELS[index]?.colour}
              />
            )
          );
        })}
      </>
    );
  }, [level]);
}

/** The polygon or the wire that is being drawn. */
function Unfinished({ editor }: { editor: Editor }): VNode | null {
  const { tool, doc, pointer, anchor } = editor;
  const { outline = [] } = doc.settled;
  const from = outline[0] ?? anchor;
  if (tool === 'connect' && from)
    return <OutlinedPath name="outline" path={wireBetween(from, pointer)} />;
  if (tool !== 'polygon') return null;
  const corners = [...outline, pointer];
  return (
    <>
      <OutlinedPath name="outline" path={lineThrough(corners)} />
      <OutlinedPath name="corner" path={corners.map(dotAt).join('')} />
    </>
  );
}

function Warnings({ editor, seen }: { editor: Editor; seen: Area }): VNode {
  const cells = editor.warnings.flatMap(({ cells }) => cells).filter((at) => contains(seen, at));
  return (
    <>
      {cells.slice(0, MAX_WARNING_MARKS).map(({ x, y }) => (
        <g key={`${x} ${y}`} class="mark-warning" transform={`translate(${x + 0.85} ${y + 0.2})`}>
          <path d="M0-.3 .33 .27h-.66z" />
          <path d="M0-.08v.12m0 .13v.001" />
        </g>
      ))}
    </>
  );
}

function Findings({ report }: { report: ProofReport }): VNode {
  const { trail, missed = [] } = report;
  const path = useMemo(() => trail?.lives.map(lineThrough).join('') ?? '', [trail]);
  const crosses = trail?.deaths.map(({ x, y }) => `M${x - 0.25} ${y - 0.25}l.5 .5m0-.5l-.5 .5`);
  const rings = missed.map(({ x, y }) => `M${x + 0.5} ${y - 0.3}a.8 .8 0 1 0 .01 0`);
  return (
    <>
      <OutlinedPath name={report.status === 'proven' ? 'route' : 'attempt'} path={path} />
      <OutlinedPath name="trouble" path={[...(crosses ?? []), ...rings].join('')} />
    </>
  );
}

/** The regions of the layer that is being dressed. Most of them cannot otherwise be seen whole. */
function Regions({ level, layer, seen }: { level: Level; layer: Layer; seen: Area }): VNode {
  const shown = regionsOf(level.dressing, layer).flatMap(({ style, area }) => {
    const part = area && overlapOf(area, seen);
    return area && part && part.width * part.height > 0 ? { style, area } : [];
  });
  return (
    <>
      <OutlinedPath name="region" path={shown.map(({ area }) => boxOf(area)).join('')} />
      {shown.map(({ style, area }, index) => (
        <text key={index} class="mark-label" x={area.x + 0.1} y={area.y - 0.15}>
          {displayName(style)}
        </text>
      ))}
    </>
  );
}

/** The grid, the cursor, the selection and the lines of runs, all placed in tiles. */
export function Marks({ editor }: { editor: Editor }): VNode {
  const { doc, cursor, prover } = editor;
  const { level, selection, brush, swatch } = doc.state;
  const { view } = editor.viewport;
  const picture = usePicture(brush);
  const whole = wholeOf(level);
  const seen = {
    x: view.left,
    y: view.top,
    width: view.right - view.left,
    height: view.bottom - view.top,
  };
  const isDrawingLines = editor.tool === 'polygon' || editor.tool === 'connect';
  const cell = areaBetween(cursor, cursor);
  return (
    <svg viewBox={`${seen.x} ${seen.y} ${seen.width} ${seen.height}`} aria-hidden="true">
      <path class="mark-outside" d={boxOf(seen) + boxOf(whole)} />
      {view.zoom >= GRID_FROM_ZOOM && <path class="mark-grid" d={gridIn(view, whole)} />}
      <path class="mark-frame" d={boxOf(whole)} />
      <Routes routes={editor.routes} view={view} />
      <Wires level={doc.level} />
      <Warnings editor={editor} seen={seen} />
      <Unfinished editor={editor} />
      {prover.report && <Findings report={prover.report} />}
      {swatch && <Regions level={level} layer={swatch.layer} seen={seen} />}
      {editor.showsReach && !selection && !isDrawingLines && !swatch && (
        <Reach level={doc.level} from={cursor} />
      )}
      {editor.isPainting && editor.isHovering && !doc.isPreviewing && !swatch && (
        <image class="mark-brush" href={picture} {...cell} />
      )}
      {editor.tool !== 'polygon' && !(selection && contains(selection.area, cursor)) && (
        <OutlinedPath name="cursor" path={boxOf(cell)} />
      )}
      {selection && <OutlinedPath name="selection" path={boxOf(selection.area)} />}
    </svg>
  );
}
