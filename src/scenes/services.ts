import type { Sound } from '../audio/sound.ts';
import type { PackFiles } from '../campaign/pack-files.ts';
import type { Input } from '../input/input.ts';
import type { Saves } from '../storage/saves.ts';
import type { Notices } from '../ui/notices.tsx';
import type { Router } from './screens.ts';

/** The page's singletons, made in `main.ts`. */
export interface Services {
  readonly router: Router;
  readonly notices: Notices;
  readonly audio: Sound;
  readonly input: Input;
  readonly saves: Saves;
  /** The pack that the game was built with, and the one being played, which may have been dropped on it. */
  readonly packs: { readonly home: PackFiles; current: PackFiles };
  /** `packs.current`. */
  readonly campaign: PackFiles;
}

/** The services that a scene or a function uses, such as `Uses<'router' | 'saves'>`. */
export type Uses<Name extends keyof Services> = Pick<Services, Name>;

/** What it takes to start a level of the campaign. */
export type CampaignServices = Uses<'router' | 'saves' | 'notices' | 'campaign'>;

/** What it takes to open any file or text, and to refuse a bad one. */
export type OpeningServices = CampaignServices & Uses<'audio' | 'packs'>;
