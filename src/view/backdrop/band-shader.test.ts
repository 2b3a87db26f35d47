import { expect, it } from 'vitest';
import { STYLES } from '../../level/dressing/styles.ts';
import { THEMES } from '../../level/level.ts';
import { bandsWith } from '../themes/backdrops.ts';
import { NIGHT_SKY } from '../themes/night-sky.ts';
import { MAX_BANDS } from './band-shader.ts';

it.each(THEMES)('has room for the bands of the %s, with any backdrop', async (name) => {
  const { THEME } = await import(`../themes/${name}.ts`);
  for (const bands of [THEME.bands, ...STYLES.backdrop.map((style) => bandsWith(THEME, style))])
    expect(NIGHT_SKY.length + bands.length).toBeLessThanOrEqual(MAX_BANDS);
});
