import type { MaterialName } from '../../level/dressing/styles.ts';
import {
  courses,
  curls,
  furrows,
  honeycomb,
  leaves,
  ripples,
  shingles,
  stalks,
} from './motifs/patterns.ts';
import type { Material, Palette } from './theme.ts';

// prettier-ignore
export const MATERIAL_LOOKS: Readonly<Record<Exclude<MaterialName, 'ground'>, Material>> = {
  timber: { fill: 0xc48a54, core: 0xa06a48, cap: 0xe8b878, hem: 0x96603e, scallops: 0, edge: 'built', inlay: courses(2, 3, 0.36, true) },
  brick: { fill: 0xbf6455, core: 0x94494e, cap: 0xefdcc4, hem: 0xb8988c, scallops: 0, edge: 'built', inlay: courses(3, 1, 0.26) },
  stone: { fill: 0x9e9cb4, core: 0x6f6c90, cap: 0xd2d2e0, hem: 0x7c7a9c, scallops: 0, edge: 'built', inlay: courses(1, 1.5, 0.3) },
  roof: { fill: 0x4f94b4, core: 0x427ba2, cap: 0x7cc0d4, hem: 0x386690, scallops: 2, edge: 'built', inlay: shingles },
  marble: { fill: 0xf6ece4, core: 0xd4c0d4, cap: 0xffd97a, hem: 0xd8a458, scallops: 0, edge: 'built', inlay: courses(1, 2, 0.14) },
  wax: { fill: 0xf4b53c, core: 0xdc8f30, cap: 0xffe08a, hem: 0xe08c24, scallops: 1.6, edge: 'built', inlay: honeycomb },
  bark: { fill: 0x9a6a4c, core: 0x7a5044, cap: 0xecc890, hem: 0xc49464, scallops: 0, edge: 'built', inlay: furrows },
  straw: { fill: 0xe6bc5c, core: 0xcf9c4c, cap: 0xfae290, hem: 0xd0a048, scallops: 5, edge: 'built', inlay: stalks },
  sand: { fill: 0xdcb07c, core: 0x9c7062, cap: 0xfae4ac, hem: 0xeccb90, scallops: 1.5, inlay: ripples },
  leaves: { fill: 0x56b858, core: 0x358c58, cap: 0x8cdc5c, hem: 0x6cc858, scallops: 2, edge: 'soft', inlay: leaves },
  cloud: { fill: 0xe6e2f6, core: 0xb4acd8, cap: 0xffffff, hem: 0xf6f4ff, scallops: 2, edge: 'soft', inlay: curls },
};

export function materialIn({ ground, snowy }: Palette, name: MaterialName): Material {
  if (name === 'ground') return ground;
  const { cap, hem, scallops } = ground;
  return { ...MATERIAL_LOOKS[name], ...(snowy && { cap, hem, scallops }) };
}
