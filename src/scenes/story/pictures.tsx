import type { VNode } from 'preact';
import { levelsOf } from '../../campaign/campaign.ts';
import { THEMES, type ThemeName } from '../../level/level.ts';
import { CORAL, CREAM, GOLD, TEAL } from '../../view/art/palette.ts';
import { Bunting, Houses, Land, PENNANT_COLOURS } from './places.tsx';
import { Burst, Cloud, Figure, House, Pennant } from './props.tsx';

const bossOf = (world: ThemeName): string | undefined => levelsOf(world).at(-1)?.boss;

export function Village({ pennants }: { pennants: number }): VNode {
  const isWhole = pennants === THEMES.length;
  return (
    <>
      <Land name="meadow" />
      <Cloud x={90} y={34} scale={0.8} />
      <Cloud x={246} y={26} scale={0.6} />
      <Houses lit={pennants > 1} />
      <Bunting count={pennants} />
      <Figure kind="hero" state={isWhole ? 'cheer' : 'idle'} x={156} y={184} size={54} />
      <Figure kind="walker" x={96} y={187} size={22} />
      {pennants > 1 && <Figure kind="hopper" facing={-1} x={222} y={187} size={24} />}
      {pennants > 2 && <Figure kind="spiny" facing={-1} x={266} y={191} size={24} />}
    </>
  );
}

export function Storm(): VNode {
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
      {THEMES.map((world, place) => {
        const x = [52, 116, 208, 272][place] ?? 0;
        const y = place % 3 ? 72 : 108;
        return (
          <g key={world}>
            <Figure kind={bossOf(world)} facing={place < 2 ? -1 : 1} x={x} y={y} size={52} />
            <Cloud x={x} y={y + 12} scale={0.65} fill="#a79fcc" />
          </g>
        );
      })}
      <Figure kind="hero" state="fall" x={156} y={184} size={54} />
    </>
  );
}

export function SettingOut(): VNode {
  return (
    <>
      <Land name="meadow" />
      <circle cx="60" cy="44" r="17" fill={GOLD} />
      <Burst x={60} y={44} radius={40} colour={GOLD} width={3} />
      <House x={24} y={150} scale={0.5} roof={CORAL} />
      <House x={58} y={146} scale={0.4} roof={TEAL} />
      <path d="M30 200q70-34 170-36t84-24q14 28-70 36t-84 24z" fill="#f3dca6" />
      {THEMES.map((world, place) => (
        <Pennant
          key={world}
          x={206 + place * 28}
          y={100 - place * 23}
          size={26 - place * 3}
          turn={place % 2 ? 50 : 80}
          colour={PENNANT_COLOURS[world]}
        />
      ))}
      <Cloud x={84} y={186} scale={0.4} />
      <Cloud x={62} y={190} scale={0.25} />
      <Figure kind="hero" state="run" x={134} y={184} size={68} />
    </>
  );
}

export function Recovery({ world }: { world: ThemeName }): VNode {
  return (
    <>
      <Land name={world} />
      <Burst x={112} y={66} radius={62} colour={`${CREAM}b0`} width={6} />
      <Pennant x={112} y={44} size={58} turn={-6} colour={PENNANT_COLOURS[world]} />
      <Figure kind={bossOf(world)} state="stun" facing={-1} x={238} y={182} size={78} />
      <Figure kind="hero" state="cheer" x={108} y={184} size={70} />
    </>
  );
}

export function Finale(): VNode {
  return (
    <>
      <Land name="night" />
      <Burst x={70} y={26} radius={22} colour={CORAL} width={2.5} />
      <Burst x={160} y={30} radius={27} colour={GOLD} width={3} />
      <Burst x={250} y={24} radius={20} colour={TEAL} width={2.5} />
      <Houses lit />
      <Bunting count={THEMES.length} />
      {THEMES.map((world, place) => (
        <Figure
          key={world}
          kind={bossOf(world)}
          facing={place < 2 ? 1 : -1}
          x={[42, 102, 218, 278][place] ?? 0}
          y={place % 3 ? 184 : 194}
          size={44}
        />
      ))}
      <Figure kind="hero" state="cheer" x={158} y={190} size={54} />
    </>
  );
}
