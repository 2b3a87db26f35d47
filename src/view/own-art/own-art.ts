import type { Level } from '../../level/level.ts';
import type { Look } from '../art/look.ts';
import type { SceneryLibrary } from '../themes/library.ts';
import type { TileArtView } from './tile-art-view.ts';

/** Without its code, the level can be played in our art. */
const fetchViews = (): Promise<typeof import('./views.ts') | undefined> =>
  import('./views.ts').catch(() => undefined);

/** Art that takes longer than this is played without, until it comes. */
const LONGEST_WAIT_MS = 2000;

/** The maker's art of the level in view, as far as it has arrived. */
export class OwnArt {
  tiles: TileArtView | undefined;
  /** By kind. */
  looks: ReadonlyMap<string, Look> | undefined;
  /** Its tiles are due at any moment, so the theme is not shown in their place. */
  isAwaited = false;
  private file: string | undefined;
  private sheets: Level['sprites'];

  constructor(private readonly library: SceneryLibrary) {}

  follow({ art, sprites }: Level): void {
    const file = art?.isHidden ? undefined : art?.file;
    if (file !== this.file) void this.loadTiles(file);
    if (sprites !== this.sheets) void this.loadLooks(sprites);
  }

  destroy(): void {
    this.tiles?.destroy();
    this.tiles = this.file = undefined;
  }

  private async loadTiles(file: string | undefined): Promise<void> {
    this.destroy();
    this.file = file;
    this.isAwaited = file !== undefined;
    if (!file) return;
    const show = (tiles?: TileArtView): void => {
      if (file !== this.file || this.tiles) return;
      this.tiles = tiles;
      this.isAwaited = false;
      this.library.arrivals++;
    };
    const timer = setTimeout(show, LONGEST_WAIT_MS);
    show(await (await fetchViews())?.loadTileView(file, this.library.readArt));
    clearTimeout(timer);
  }

  private async loadLooks(sheets: Level['sprites']): Promise<void> {
    this.sheets = sheets;
    const looks = sheets && (await (await fetchViews())?.loadLooks(sheets, this.library.readArt));
    if (sheets !== this.sheets) return;
    this.looks = looks;
    if (looks) this.library.arrivals++;
  }
}
