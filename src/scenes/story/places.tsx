import type { VNode } from 'preact';
import type { PackWorld } from '../../campaign/pack.ts';
import { CORAL, GOLD, INK, TEAL, VIOLET } from '../../view/art/palette.ts';
import { House, Pennant, Pole } from './props.tsx';

export const pennantColourOf = ({ colour }: PackWorld): string => colour ?? CORAL;

const HILLS = 'M0 132q45-42 95-12t100-6 125 8v78H0z';
const PEAKS = 'M0 140l38-62 34 42 40-58 50 66 42-48 36 36 44-60 36 62v82H0z';
const ROCKS =
  'M0 0h320v30l-16 34-14-38-24 20-18-28-34 8-14-12-46 6-12 26-14-28-40 6-16 42-18-40-24 10-14 30L0 40zM0 150l20-44 18 36 52-8 14-30 16 36 90 2 18-40 20 38 40-6 14-38 18 46v58H0z';
const CLOUDS =
  'M0 135a30 30 0 0 1 52-8 36 36 0 0 1 68 2 28 28 0 0 1 50 4 38 38 0 0 1 72-8 26 26 0 0 1 42 2 24 24 0 0 1 36-6v80H0z';

/** The colours go from the top down: sky, horizon, skyline, middle ground, ground. */
const LANDS = {
  meadow: { skyline: HILLS, colours: ['#8fd8f5', '#c3ecf8', '#a5dfae', '#84d17e', '#62bd5a'] },
  cavern: { skyline: ROCKS, colours: ['#3b2f66', '#4d3f80', '#2f2553', '#5b4a8f', '#7561ad'] },
  frost: { skyline: PEAKS, colours: ['#a5c8f2', '#d0e4fa', '#8fb0e0', '#d9eafb', '#f5fbff'] },
  sky: { skyline: CLOUDS, colours: ['#ffb9a8', '#ffd9b3', '#ffe9dc', '#fff3ea', '#fffdf8'] },
  mill: { skyline: ROCKS, colours: ['#8c6448', '#b88c60', '#64483c', '#3f7478', '#4f9490'] },
  keep: { skyline: PEAKS, colours: ['#582440', '#b84838', '#342040', '#5c5480', '#7c7498'] },
  storm: { skyline: HILLS, colours: ['#7d77a8', '#9a93bd', '#647a93', '#557f7c', '#476f68'] },
  night: { skyline: HILLS, colours: ['#2f2a63', '#473c82', '#3b4f83', '#366578', '#37796f'] },
} as const;

type LandName = keyof typeof LANDS;

export function Land({ name }: { name: LandName }): VNode {
  const { skyline, colours } = LANDS[name];
  const [sky, horizon, far, middle, ground] = colours;
  return (
    <>
      <rect width="320" height="200" fill={sky} />
      <ellipse cx="160" cy="190" rx="240" ry="120" fill={horizon} />
      <path d={skyline} fill={far} />
      <path d="M0 150q80-20 160-4t160-6v60H0z" fill={middle} />
      <path d="M0 174q160-16 320 0v26H0z" fill={ground} />
    </>
  );
}

export function Houses({ lit }: { lit?: boolean }): VNode {
  return (
    <>
      <House x={112} y={147} scale={0.62} roof={VIOLET} lit={lit} />
      <House x={210} y={152} scale={0.7} roof={GOLD} lit={lit} />
      <House x={62} y={162} scale={1} roof={CORAL} lit={lit} />
      <House x={262} y={163} scale={0.95} roof={TEAL} lit={lit} />
      <Pole x={20} />
      <Pole x={300} />
    </>
  );
}

/** The line across the village, with the first `count` pennants on it. */
export function Bunting({ worlds, count }: { worlds: readonly PackWorld[]; count: number }): VNode {
  const hung = worlds.slice(0, count).map((world, place) => {
    const along = (place + 1) / (worlds.length + 1);
    const y = 44 + 88 * along * (1 - along);
    const turn = 18 * (1 - 2 * along);
    return (
      <Pennant
        key={world.id}
        x={20 + 280 * along}
        y={y}
        size={Math.min(42, 210 / (worlds.length + 1))}
        turn={turn}
        colour={pennantColourOf(world)}
      />
    );
  });
  return (
    <>
      <path d="M20 44q140 44 280 0" fill="none" stroke={INK} stroke-width="1.6" />
      {hung}
    </>
  );
}
