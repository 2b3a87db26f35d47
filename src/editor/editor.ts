import { collectArt } from '../artwork/art-files.ts';
import type { PackArchive } from '../campaign/pack-archive.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import type { Group } from '../level/catalogue.ts';
import type { Level, Point } from '../level/level.ts';
import { writeLevel } from '../level/write.ts';
import type { Run } from '../replay/run.ts';
import type { MyLevel } from '../storage/my-levels.ts';
import { Listeners } from '../util/listeners.ts';
import type { Way } from './board/routes.ts';
import { Viewport } from './board/viewport.ts';
import type { Draft } from './draft.ts';
import type { EditorHost } from './host.ts';
import { Library } from './library.ts';
import { nearestIn, samePoint, wholeOf } from './model/area.ts';
import { startOf } from './model/cells.ts';
import type { Clip } from './model/clip.ts';
import type { Swatch } from './model/dressing.ts';
import { withLevel } from './model/edit-state.ts';
import type { LevelDocument } from './model/level-document.ts';
import type { LevelPiece } from './model/piece.ts';
import { select } from './model/selection.ts';
import { TOOLS, type Drag, type ToolName } from './model/tools.ts';
import { warningsIn, type PlacedWarning } from './model/warnings.ts';
import { copyPack } from './packs/copy-pack.ts';
import { Prover } from './prove/prover.ts';

export type Tool = ToolName | 'pan';
export type PaletteTab = Group | 'basics';
export type SidePanel = 'fields' | 'level' | 'text';

interface UiState {
  tool: Tool;
  panel: SidePanel | undefined;
  dialog: 'library' | 'packs' | 'sprites' | 'share' | 'help' | undefined;
  clipboard: Clip | undefined;
  showsReach: boolean;
  paletteTab: PaletteTab;
  /** Of the world that is being drawn. */
  routes: readonly Way[];
}

const PAINTING_TOOLS: readonly Tool[] = ['brush', 'rectangle', 'fill'];

/** All the editor's state. It outlives the scene, so a test play comes back to the same place. */
export class Editor implements UiState {
  tool: Tool = 'brush';
  panel: UiState['panel'];
  dialog: UiState['dialog'];
  clipboard: Clip | undefined;
  showsReach = true;
  paletteTab: PaletteTab = 'basics';
  routes: readonly Way[] = [];

  draft: Draft;
  prover: Prover;
  readonly library: Library;
  readonly viewport = new Viewport(() => wholeOf(this.doc.state.level));

  /** The cell last pressed, or reached with the arrow keys. */
  private placed: Point | undefined;
  private hovered: Point | undefined;
  private checked: { readonly level: Level; readonly warnings: PlacedWarning[] } | undefined;
  private readonly listeners = new Listeners();

  constructor(readonly host: EditorHost) {
    this.library = new Library(host.myLevels, (why) => host.tell(why));
    this.draft = this.library.latest();
    this.prover = this.watch(this.draft);
  }

  get doc(): LevelDocument {
    return this.draft.doc;
  }

  /** The cell under the mouse or, when that is over a panel or there is none, the last one used. */
  get cursor(): Point {
    return nearestIn(wholeOf(this.doc.state.level), this.pointer);
  }

  /** The same, though it may be outside the level. */
  get pointer(): Point {
    return this.hovered ?? this.placed ?? startOf(this.doc.state.level);
  }

  get warnings(): readonly PlacedWarning[] {
    const { level } = this.doc;
    if (this.checked?.level !== level) this.checked = { level, warnings: warningsIn(level) };
    return this.checked.warnings;
  }

  /** Where the stroke that is being drawn began. */
  get anchor(): Point | undefined {
    return this.doc.isPreviewing ? this.placed : undefined;
  }

  get isPainting(): boolean {
    return PAINTING_TOOLS.includes(this.tool);
  }

  get isHovering(): boolean {
    return this.hovered !== undefined && samePoint(this.hovered, this.cursor);
  }

  subscribe(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  choose(choices: Partial<UiState>): void {
    const dropsOutline = choices.tool && choices.tool !== this.tool && this.doc.settled.outline;
    if (dropsOutline) this.doc.apply((state) => ({ ...state, outline: undefined }));
    Object.assign(this, choices);
    this.listeners.call();
  }

  hover(cell: Point | undefined): void {
    if (cell && this.hovered && samePoint(cell, this.hovered)) return;
    this.hovered = cell;
    this.listeners.call();
  }

  placeCursor(cell: Point): void {
    this.placed = cell;
    this.hover(undefined);
  }

  takeBrush(brush: LevelPiece): void {
    this.doc.apply((state) => ({ ...select(state, undefined), brush, swatch: undefined }));
    if (!this.isPainting) this.choose({ tool: 'brush' });
  }

  /** Without one, the tools go back to the grid. */
  takeSwatch(swatch: Swatch | undefined): void {
    this.doc.apply((state) => ({ ...state, swatch }));
    if (swatch && !this.isPainting) this.choose({ tool: 'brush' });
  }

  applyTool(tool: ToolName, drag: Drag): void {
    this.doc.apply((state) => TOOLS[tool](state, drag));
    if (tool === 'pick') this.choose({ tool: 'brush' });
  }

  /** Closes the side panel or, with none open, lets go of the selection and of any stroke. */
  dismiss(): void {
    if (this.panel) this.choose({ panel: undefined });
    else this.doc.apply((state) => withLevel(state, state.level));
  }

  open(draft: Draft): void {
    this.prover.dismiss();
    this.draft = draft;
    this.prover = this.watch(draft);
    this.placed = undefined;
    this.viewport.frame(startOf(draft.level));
    this.choose({ dialog: undefined, panel: undefined, tool: 'brush' });
  }

  /** Its pictures may be those of a pack, which are gone when the page is closed. */
  openCopy(level: Level, run: Run | undefined): void {
    this.open(this.library.add(level, run));
    void collectArt([writeLevel({ ...level, rows: [] }, CATALOGUE)], this.host.readArt).then(
      this.host.keepArt,
    );
  }

  openPack(archive: PackArchive): void {
    copyPack(this.host, archive);
    this.open(this.library.latest());
    this.choose({ dialog: 'packs' });
  }

  remove(entry: MyLevel): void {
    const { dialog } = this;
    this.library.remove(entry);
    if (entry.id === this.draft.id) this.open(this.library.latest());
    this.choose({ dialog });
  }

  play(level: Level): void {
    this.hovered = undefined;
    this.doc.preview(undefined);
    // A proof's rules hold until an edit makes it void.
    this.host.play(level, this.draft.proof?.rules, (run) => this.prover.review(run, level));
  }

  private watch(draft: Draft): Prover {
    const changed = (): void => this.listeners.call();
    draft.doc.subscribe(changed);
    return new Prover(draft, this.host, changed);
  }
}
