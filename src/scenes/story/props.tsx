// What the story's pictures are made of. A picture is 320 by 200.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Point } from '../../level/level.ts';
import { CREAM, GOLD, INK, shade, WOOD } from '../../view/art/palette.ts';
import { figureOf, spriteUrl } from '../../view/art/picture.ts';

const OUTLINED = { stroke: INK, 'stroke-width': 1.6, 'stroke-linejoin': 'round' } as const;

interface FigureProps extends Point {
  kind: string | undefined;
  /** Its height in the picture. */
  size: number;
  state?: string;
  facing?: 1 | -1;
}

/** A character from the game, with its feet at `x`, `y`. */
export function Figure({ kind, x, y, size, state, facing }: FigureProps): VNode | null {
  const image = useMemo(() => {
    if (!kind) return undefined;
    const drawing = figureOf(kind, { state, facing, time: 0.2 });
    const frame = drawing.bounds();
    const width = (size * (frame.right - frame.left)) / (frame.bottom - frame.top);
    return { href: spriteUrl(drawing, frame), width };
  }, [kind, size, state, facing]);
  return image ? <image {...image} x={x - image.width / 2} y={y - size} height={size} /> : null;
}

export function Pennant(props: Point & { colour: string; size: number; turn?: number }): VNode {
  const { x, y, colour, size, turn = 0 } = props;
  const cloth = `M${-size * 0.4} 0H${size * 0.4}L0 ${size}z`;
  return (
    <g transform={`translate(${x} ${y}) rotate(${turn})`}>
      <path d={cloth} fill={colour} />
      <path d={`M${size * 0.16} 0H${size * 0.4}L0 ${size}z`} fill={shade(colour)} />
      <circle cx={-size * 0.02} cy={size * 0.28} r={size * 0.11} fill={CREAM} />
      <path d={cloth} fill="none" {...OUTLINED} />
    </g>
  );
}

export function House(props: Point & { roof: string; scale: number; lit?: boolean }): VNode {
  const { x, y, roof, scale, lit } = props;
  return (
    <g transform={`translate(${x} ${y}) scale(${scale})`}>
      <path d="M10-40v-14h8v20z" fill="#b98a76" />
      <rect x="-22" y="-30" width="44" height="32" rx="5" fill={CREAM} />
      <path d="M-22-28h44V-3q0 5-5 5h-3v-22h-36z" fill="#ecd3b4" />
      <path d="M-29-25q-3-3 3-9Q-10-52 0-55q10 3 26 21 6 6 3 9z" fill={roof} />
      <path d="M0-55q10 3 26 21 6 6 3 9H14Q12-42 0-55" fill={shade(roof)} />
      <path d="M-14 2v-13a6 6 0 0 1 12 0V2z" fill="#a9694a" />
      <circle cx="9" cy="-12" r="4.5" fill={lit ? GOLD : '#8fc8e8'} />
      <circle cy="-37" r="4" fill={lit ? GOLD : CREAM} />
    </g>
  );
}

export function Pole({ x }: { x: number }): VNode {
  return (
    <g {...OUTLINED}>
      <rect x={x - 2.5} y="40" width="5" height="138" rx="2" fill={WOOD} />
      <circle cx={x} cy="38" r="5" fill={GOLD} />
    </g>
  );
}

export function Cloud({
  x,
  y,
  scale,
  fill = '#fff',
}: Point & { scale: number; fill?: string }): VNode {
  return (
    <path
      d="M-24 0a9 9 0 0 1 2-18 15 15 0 0 1 27-5 11 11 0 0 1 16 8A7.6 7.6 0 0 1 22 0z"
      transform={`translate(${x} ${y}) scale(${scale})`}
      fill={fill}
    />
  );
}

/** Rays round a point: a firework, or a halo behind a prize. */
export function Burst(props: Point & { radius: number; colour: string; width: number }): VNode {
  const { x, y, radius, colour, width } = props;
  return (
    <g
      transform={`translate(${x} ${y})`}
      stroke={colour}
      stroke-width={width}
      stroke-linecap="round"
    >
      {Array.from({ length: 12 }, (_, ray) => (
        <path
          key={ray}
          d={`M0 ${radius * 0.55}V${radius * (ray % 2 ? 0.8 : 1)}`}
          transform={`rotate(${ray * 30})`}
        />
      ))}
    </g>
  );
}
