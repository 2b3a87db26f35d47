import type { Sound } from '../audio/sound.ts';
import type { Input } from '../input/input.ts';
import type { Saves } from '../storage/saves.ts';
import type { Notices } from '../ui/notices.tsx';
import type { CampaignFiles } from './campaign-files.ts';
import type { Router } from './router.ts';

/** What there is one of on the page. Made in `main.ts`, and handed to every scene. */
export interface Services {
  readonly router: Router;
  readonly notices: Notices;
  readonly audio: Sound;
  readonly input: Input;
  readonly saves: Saves;
  readonly campaign: CampaignFiles;
}
