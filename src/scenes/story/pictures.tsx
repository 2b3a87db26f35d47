import type { VNode } from 'preact';
import { lastLevelOf, type PackWorld } from '../../campaign/pack.ts';
import { CORAL, CREAM, GOLD, TEAL } from '../../view/art/palette.ts';
import { Bunting, Houses, Land, pennantColourOf } from './places.tsx';
import { Burst, Cloud, Figure, House, Pennant } from './props.tsx';

interface WorldsProps {
  worlds: readonly PackWorld[];
}

interface RowPosition {
  readonly x: number;
  /** 1 left of the middle, and -1 right of it. */
  readonly inwards: 1 | -1;
  /** Every other figure stands further back, so that a crowd stays readable. */
  readonly isBehind: boolean;
  readonly scale: number;
}

const bossOf = (world: PackWorld): string | undefined => lastLevelOf(world)?.boss;

/** Half of a row stands between `outer` and `inner`, and the rest mirror them. The hero is between. */
function positionInRow(place: number, count: number, outer: number, inner: number): RowPosition {
  const perSide = Math.ceil(count / 2);
  const isLeft = place < perSide;
  const fromEdge = isLeft ? place : count - 1 - place;
  const x = outer + ((inner - outer) * fromEdge) / Math.max(1, perSide - 1);
  const scale = Math.min(1, Math.sqrt(2 / perSide));
  return { x: isLeft ? x : 320 - x, inwards: isLeft ? 1 : -1, isBehind: fromEdge % 2 === 1, scale };
}

export function Village({ worlds, pennants }: WorldsProps & { pennants: number }): VNode {
  const isWhole = pennants === worlds.length;
  return (
    <>
      <Land name="meadow" />
      <Cloud x={90} y={34} scale={0.8} />
      <Cloud x={246} y={26} scale={0.6} />
      <Houses lit={pennants > 1} />
      <Bunting worlds={worlds} count={pennants} />
      <Figure kind="hero" state={isWhole ? 'cheer' : 'idle'} x={156} y={184} size={54} />
      <Figure kind="walker" x={96} y={187} size={22} />
      {pennants > 1 && <Figure kind="hopper" facing={-1} x={222} y={187} size={24} />}
      {pennants > 2 && <Figure kind="spiny" facing={-1} x={266} y={191} size={24} />}
    </>
  );
}

export function Storm({ worlds }: WorldsProps): VNode {
  return (
    <>
      <Land name="storm" />
      <Houses />
      <rect width="320" height="200" fill="#433a70" opacity="0.45" />
      <path d="m166 24-16 36h12l-10 38 30-48h-14l12-26z" fill={GOLD} />
      {/* Upside down, so that they hang. */}
      {[20, 95, 168, 240, 310].map((x) => (
        <Cloud key={x} x={x} y={-8} scale={x === 168 ? -1.6 : -1.2 - (x % 3) / 8} fill="#3f376b" />
      ))}
      <path
        d="M30 118q40-14 70 0t50-4M190 128q40-14 70 0t44-6M70 140q24-8 46 0"
        fill="none"
        stroke={CREAM}
        stroke-width="2"
        stroke-linecap="round"
        opacity="0.6"
      />
      {worlds.map((world, place) => {
        const { x, inwards, isBehind, scale } = positionInRow(place, worlds.length, 50, 114);
        const y = isBehind ? 72 : 108;
        return (
          <g key={world.id}>
            <Figure
              kind={bossOf(world)}
              facing={inwards > 0 ? -1 : 1}
              x={x}
              y={y}
              size={Math.round(52 * scale)}
            />
            <Cloud x={x} y={y + 12 * scale} scale={0.65 * scale} fill="#a79fcc" />
          </g>
        );
      })}
      <Figure kind="hero" state="fall" x={156} y={184} size={54} />
    </>
  );
}

export function SettingOut({ worlds }: WorldsProps): VNode {
  return (
    <>
      <Land name="meadow" />
      <circle cx="60" cy="44" r="17" fill={GOLD} />
      <Burst x={60} y={44} radius={40} colour={GOLD} width={3} />
      <House x={24} y={150} scale={0.5} roof={CORAL} />
      <House x={58} y={146} scale={0.4} roof={TEAL} />
      <path d="M30 200q70-34 170-36t84-24q14 28-70 36t-84 24z" fill="#f3dca6" />
      {worlds.map((world, place) => {
        const far = place / Math.max(1, worlds.length - 1);
        return (
          <Pennant
            key={world.id}
            x={206 + far * 84}
            y={100 - far * 69}
            size={26 - far * 9}
            turn={place % 2 ? 50 : 80}
            colour={pennantColourOf(world)}
          />
        );
      })}
      <Cloud x={84} y={186} scale={0.4} />
      <Cloud x={62} y={190} scale={0.25} />
      <Figure kind="hero" state="run" x={134} y={184} size={68} />
    </>
  );
}

export function Recovery({ world }: { world: PackWorld }): VNode {
  return (
    <>
      <Land name={world.theme} />
      <Burst x={112} y={66} radius={62} colour={`${CREAM}b0`} width={6} />
      <Pennant x={112} y={44} size={58} turn={-6} colour={pennantColourOf(world)} />
      <Figure kind={bossOf(world)} state="stun" facing={-1} x={238} y={182} size={78} />
      <Figure kind="hero" state="cheer" x={108} y={184} size={70} />
    </>
  );
}

export function Finale({ worlds }: WorldsProps): VNode {
  return (
    <>
      <Land name="night" />
      <Burst x={70} y={26} radius={22} colour={CORAL} width={2.5} />
      <Burst x={160} y={30} radius={27} colour={GOLD} width={3} />
      <Burst x={250} y={24} radius={20} colour={TEAL} width={2.5} />
      <Houses lit />
      <Bunting worlds={worlds} count={worlds.length} />
      {worlds.map((world, place) => {
        const { x, inwards, isBehind, scale } = positionInRow(place, worlds.length, 42, 102);
        return (
          <Figure
            key={world.id}
            kind={bossOf(world)}
            facing={inwards}
            x={x}
            y={isBehind ? 184 : 194}
            size={Math.round(44 * scale)}
          />
        );
      })}
      <Figure kind="hero" state="cheer" x={158} y={190} size={54} />
    </>
  );
}
