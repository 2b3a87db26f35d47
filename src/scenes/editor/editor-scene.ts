import { h } from 'preact';
import type { World } from '../../ecs/world.ts';
import { routesIn } from '../../editor/board/routes.ts';
import { EditorUi } from '../../editor/editor-ui.tsx';
import { Editor } from '../../editor/editor.ts';
import type { EditorHost } from '../../editor/host.ts';
import { startOf } from '../../editor/model/cells.ts';
import { excerpt } from '../../editor/model/excerpt.ts';
import { listenToShortcuts } from '../../editor/shortcuts.ts';
import { createWorld } from '../../game/simulation.ts';
import type { Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import { auditInWorker, solveInWorker } from '../../solver/client.ts';
import type { Shot } from '../../view/camera/framing.ts';
import { WorldView } from '../../view/world-view.ts';
import { fetchBytes } from '../fetch-bytes.ts';
import { fetchThen } from '../loading.tsx';
import { openFiles } from '../opening/open-files.ts';
import { playPack } from '../opening/open-pack.ts';
import { editorPlay } from '../plays/editor-play.ts';
import { artReaderOf } from '../read-art.ts';
import { ScreenScene } from '../screen-scene.ts';
import type { EditorData } from '../screens.ts';
import type { OpeningServices } from '../services.ts';

/** What the view shows at present. */
interface DrawnLevel {
  readonly view: WorldView;
  level: Level;
  isExcerpt?: boolean;
  shot?: Shot;
}

function hostFor(services: OpeningServices): EditorHost {
  const { router, notices, saves } = services;
  const campaign = services.packs.home;
  return {
    myLevels: saves.myLevels,
    myPacks: saves.myPacks,
    readArt: artReaderOf(services),
    keepArt: (files) => void saves.keepArt(files),
    readBuilt: fetchBytes,
    playPack: (archive) => playPack(services, archive, 'levels'),
    search: solveInWorker,
    audit: auditInWorker,
    campaign: campaign.pack,
    tell: (message, action) => notices.toast(message, action),
    leave: () => router.go('menu'),
    openFiles: (files) => void openFiles(services, files),
    play(level, rules, onEnd) {
      const comeBack = (run: Run): void => {
        onEnd(run);
        router.go('editor');
      };
      router.go('game', editorPlay(level, rules, comeBack));
    },
    copyCampaignLevel: (entry) =>
      void fetchThen(
        notices,
        () => campaign.level(entry),
        (copyOf) => router.go('editor', { copyOf }),
      ),
  };
}

/** Draws the level with the game's own view, from a world that is never stepped. */
export class EditorScene extends ScreenScene<
  'editor',
  'router' | 'saves' | 'notices' | 'campaign' | 'packs' | 'audio'
> {
  private readonly editor: Editor;
  private drawn: DrawnLevel | undefined;
  private hasBeenSeen = false;

  constructor(services: OpeningServices) {
    super(services);
    this.editor = new Editor(hostFor(services));
  }

  override back(): void {
    this.editor.dismiss();
  }

  override update(_time: number, deltaMs: number): void {
    const { drawn, editor } = this;
    if (!drawn) return;
    const { doc, viewport } = editor;
    const { state } = doc;
    const { shot } = viewport;
    // Animation stops behind a dialog, and while the solver needs the processor.
    const isResting = editor.dialog !== undefined || editor.prover.isSearching;
    if (isResting && state.level === drawn.level && shot === drawn.shot) return;

    if (state.level !== drawn.level || (drawn.isExcerpt && !doc.isPreviewing)) {
      // A stroke needs a new world for every cell that it crosses.
      const shown = doc.isPreviewing ? excerpt(state.level, viewport.view) : state.level;
      drawn.view.setWorld(this.worldOf(shown));
      drawn.isExcerpt = shown !== state.level;
    }
    drawn.level = state.level;
    drawn.shot = shot;
    drawn.view.freeCamera = shot;
    drawn.view.draw(1, deltaMs);
  }

  protected enter({ copyOf, run, pack }: EditorData): void {
    const { editor } = this;
    this.services.audio.playTune('title');
    if (copyOf) editor.openCopy(copyOf, run);
    if (pack) editor.openPack(pack);
    this.show(() => h(EditorUi, { editor }));
    if (copyOf || pack || !this.hasBeenSeen) editor.viewport.frame(startOf(editor.draft.level));
    this.hasBeenSeen = true;

    const { level } = editor.draft;
    this.drawn = { view: new WorldView(this, this.worldOf(level)), level };
    this.drawn.view.freeCamera = editor.viewport.shot;
    this.onExit(listenToShortcuts(editor));
    this.onExit(() => {
      if (editor.prover.isSearching) editor.prover.dismiss();
      this.drawn = undefined;
    });
  }

  private worldOf(level: Level): World {
    const world = createWorld(level);
    this.editor.choose({ routes: routesIn(world) });
    return world;
  }
}
