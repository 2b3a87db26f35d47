import type { ArtReader } from '../../artwork/art-files.ts';
import { regionsOf } from '../../level/dressing/region.ts';
import { PROP_SETS, type PropName, type PropSet } from '../../level/dressing/styles.ts';
import { THEMES, type Level, type ThemeName } from '../../level/level.ts';
import { PALETTES } from './palettes.ts';
import type { Prop, Props } from './props/prop.ts';
import type { Theme } from './theme.ts';

const THEME_FILES: Record<ThemeName, () => Promise<{ THEME: Theme }>> = {
  meadow: () => import('./meadow.ts'),
  cavern: () => import('./cavern.ts'),
  frost: () => import('./frost.ts'),
  sky: () => import('./sky.ts'),
  mill: () => import('./mill.ts'),
  keep: () => import('./keep.ts'),
};

const PROP_FILES: { [Set in PropSet]: () => Promise<{ PROPS: Props<Set> }> } = {
  common: () => import('./props/common.ts'),
  meadow: () => import('./props/meadow.ts'),
  cavern: () => import('./props/cavern.ts'),
  frost: () => import('./props/frost.ts'),
  sky: () => import('./props/sky.ts'),
  mill: () => import('./props/mill.ts'),
  keep: () => import('./props/keep.ts'),
};

const backdropFile = (): Promise<typeof import('./backdrops.ts')> => import('./backdrops.ts');

const SETS = Object.keys(PROP_SETS) as PropSet[];

/** What a level is drawn with. */
export interface Scenery {
  readonly theme: Theme;
  readonly props: Partial<Record<PropName, Prop>>;
}

export async function fetchProps(): Promise<Scenery['props']> {
  const files = await Promise.all(SETS.map((set) => PROP_FILES[set]()));
  return Object.assign({}, ...files.map(({ PROPS }) => PROPS));
}

/** Fetches themes, backdrops and props as levels first need them, and keeps them. */
export class SceneryLibrary {
  /** Counts the files that have arrived, so that a picture drawn without one can be redrawn. */
  arrivals = 0;
  /** Where makers' own pictures come from. */
  readArt: ArtReader = () => Promise.resolve(undefined);
  private readonly requests = new Map<() => Promise<unknown>, Promise<void>>();
  private readonly files = new Map<() => Promise<unknown>, unknown>();

  /** As much as has arrived. Until the theme has, the level is drawn bare, in its palette. */
  sceneryOf({ theme: name, dressing }: Level): Scenery {
    const bare = { ...PALETTES[name], bands: [], scenery: [], weather: [] };
    const theme = this.file(THEME_FILES[name])?.THEME ?? bare;
    const backdrop = regionsOf(dressing, 'backdrop').at(-1);
    const bands = backdrop && this.file(backdropFile)?.bandsWith(theme, backdrop.style);

    const used = new Set(regionsOf(dressing, 'prop').map(({ style }) => style));
    const sets = SETS.filter((set) => PROP_SETS[set].some((prop) => used.has(prop)));
    const props = sets.map((set) => this.file<{ PROPS: object }>(PROP_FILES[set])?.PROPS);
    return { theme: bands ? { ...theme, bands } : theme, props: Object.assign({}, ...props) };
  }

  async fetchAll(): Promise<void> {
    const all = [...THEMES.map((name) => THEME_FILES[name]), ...Object.values(PROP_FILES)];
    for (const fetch of [...all, backdropFile]) this.file<unknown>(fetch);
    await Promise.all(this.requests.values());
  }

  private file<T>(fetch: () => Promise<T>): T | undefined {
    if (!this.requests.has(fetch)) {
      const keep = (file: T): void => {
        this.files.set(fetch, file);
        this.arrivals++;
      };
      // The level can be played without it, and the next level asks again.
      const forget = (): void => void this.requests.delete(fetch);
      this.requests.set(fetch, fetch().then(keep, forget));
    }
    return this.files.get(fetch) as T | undefined;
  }
}
