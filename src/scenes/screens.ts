// What scenes know of each other: a name, and the data that each is opened with.
import type { Chapter } from '../campaign/chapters.ts';
import type { PackArchive } from '../campaign/pack-archive.ts';
import type { PackLevel, PackWorld } from '../campaign/pack.ts';
import type { Level } from '../level/level.ts';
import type { Run } from '../replay/run.ts';
import type { AttemptResult, Play, Rival } from '../session/play.ts';
import type { Session } from '../session/session.ts';
import type { Time } from '../storage/best.ts';
import type { Speedrun } from '../storage/speedrun.ts';

export interface MapData {
  /** The level to start on. Without it, the next unfinished one. */
  readonly at?: PackLevel;
}

export interface PauseData {
  readonly session: Session;
  restart(): void;
}

export interface EndingData {
  readonly play: Play;
  readonly result: AttemptResult;
  /** The best time before this one. */
  readonly previousBest?: Time;
  /** The result as a message to send to a friend. */
  readonly shareText?: string;
  /** The pack's level, if it is one. */
  readonly entry?: PackLevel;
  next?(): void;
}

export interface ReplayData {
  readonly level: Level;
  readonly run: Run;
  /** The tick to start from. */
  readonly from?: number;
  leave(): void;
}

export interface StoryData {
  readonly chapters: readonly Chapter[];
  /** The pack's, as its file has it. */
  readonly village: Level;
  leave(): void;
}

export interface VillageData {
  /** The pack's, as its file has it. */
  readonly village: Level;
  /** The world on whose plot to start. Without it, the square. */
  readonly at?: PackWorld;
}

export interface SpeedrunData {
  /** Without it, the best speedrun so far is shown. */
  readonly finished?: {
    readonly run: Speedrun;
    readonly isBest: boolean;
    readonly against?: Speedrun;
  };
}

export interface EditorData {
  /** Becomes a new entry in "My levels". Without it, the editor is as it was left. */
  readonly copyOf?: Level;
  /** Is the copy's proof, if it wins. */
  readonly run?: Run;
  /** Its levels join "My levels", and it joins the maker's packs. */
  readonly pack?: PackArchive;
}

/** Every screen after the splash, under the name that `<body data-screen>` gives it. */
export interface ScreenData {
  menu: object;
  levels: MapData;
  game: Play;
  pause: PauseData;
  victory: EndingData;
  defeat: EndingData;
  replay: ReplayData;
  story: StoryData;
  village: VillageData;
  wardrobe: object;
  results: object;
  speedrun: SpeedrunData;
  daily: object;
  settings: object;
  credits: object;
  editor: EditorData;
}

export type ScreenName = keyof ScreenData;

/** The data can be left out where a screen needs none. */
export type DataFor<Name extends ScreenName> = object extends ScreenData[Name]
  ? [data?: ScreenData[Name]]
  : [data: ScreenData[Name]];

/** A level and the inputs that lead to what is on screen. */
export interface Reproduction {
  readonly rivals?: readonly Rival[];
  readonly level: Level;
  readonly run: Run;
}

/** A stack of screens, such as game, pause, settings. A scene may ask for a change at any time. */
export interface Router {
  readonly current: string | undefined;
  /** Closes every screen and opens this one. */
  go<Name extends ScreenName>(name: Name, ...data: DataFor<Name>): void;
  /** Opens a screen over the present one. */
  push<Name extends ScreenName>(name: Name, ...data: DataFor<Name>): void;
  pop(): void;
  /** What is being played or watched, if anything is. */
  reproduction(): Reproduction | undefined;
}
