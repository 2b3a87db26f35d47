// The dialog and the code's format are fetched when first needed.
import { SAVE_TEXT } from '../../text/saves.ts';
import { loadCode } from '../loading.tsx';
import type { Uses } from '../services.ts';

export type KeepServices = Uses<'saves' | 'campaign' | 'notices'>;

/** A level's own words, such as a sign's, are never taken for one. */
export const hasProgressCode = (text: string): boolean =>
  /^(?![ >]{0,20}(\/\/|(name|author|sign) {0,20}:)).*pennantsave\d/im.test(text);

export async function showKeepSave(services: KeepServices): Promise<void> {
  const { notices } = services;
  const code = await loadCode(notices, () => import('./keep-save-dialog.tsx'));
  if (code) notices.dialog((close) => <code.KeepSaveDialog services={services} onClose={close} />);
}

export async function openProgressCode(
  { saves, campaign, notices }: KeepServices,
  text: string,
): Promise<void> {
  const code = await loadCode(notices, () => import('../../storage/progress-code.ts'));
  if (!code) return;
  const { progress, unknown } = code.readProgressCode(text, campaign.pack);
  saves.progress.import(progress);
  notices.toast(SAVE_TEXT.keep.codeAdded);
  if (unknown > 0) notices.toast(SAVE_TEXT.keep.unknownLevels({ count: unknown }));
}
