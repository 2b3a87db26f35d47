import { blueprint } from '../blueprint.ts';

// Terrain that needs no rule of its own: the physics knows each of these shapes.

export const ground = blueprint({
  kind: 'ground',
  symbol: '🟩',
  group: 'terrain',
  help: 'Solid. Its walls can be slid down and jumped from.',
  tile: { shape: 'block' },
});

export const platform = blueprint({
  kind: 'platform',
  symbol: '🟫',
  group: 'terrain',
  help: 'One-way: jump up through it, and drop with down and jump.',
  tile: { shape: 'ledge' },
});

export const ice = blueprint({
  kind: 'ice',
  symbol: '🧊',
  group: 'terrain',
  help: 'Solid and slippery. Its walls give no grip, and the pennant glances off it.',
  tile: { shape: 'block', slippery: true },
});

export const metal = blueprint({
  kind: 'metal',
  symbol: '🔩',
  group: 'terrain',
  help: 'Solid. Its walls give no grip, and the pennant glances off it.',
  tile: { shape: 'block', hard: true },
});

export const slopeUp = blueprint({
  kind: 'slope-up',
  symbol: '↗️',
  group: 'terrain',
  help: 'Ground that rises from left to right.',
  tile: { shape: 'rise' },
});

export const slopeDown = blueprint({
  kind: 'slope-down',
  symbol: '↘️',
  group: 'terrain',
  help: 'Ground that falls from left to right.',
  tile: { shape: 'fall' },
});

export const ceilingUp = blueprint({
  kind: 'ceiling-up',
  symbol: '↙️',
  group: 'terrain',
  help: 'A ceiling that rises from left to right. A jump slides along it.',
  tile: { shape: 'ceiling-rise' },
});

export const ceilingDown = blueprint({
  kind: 'ceiling-down',
  symbol: '↖️',
  group: 'terrain',
  help: 'A ceiling that falls from left to right. A jump slides along it.',
  tile: { shape: 'ceiling-fall' },
});

export const ladder = blueprint({
  kind: 'ladder',
  symbol: '🪜',
  group: 'terrain',
  help: 'Climbed with up and down. Its top can be stood on.',
  tile: { shape: 'open', climbable: true },
});
