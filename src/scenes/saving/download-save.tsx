import type { VNode } from 'preact';
import { SAVE_FILE_NAME } from '../../storage/save-file.ts';
import type { Saves } from '../../storage/saves.ts';
import { download } from '../../ui/download.ts';
import { Button } from '../../ui/widgets/button.tsx';

export const downloadSave = (saves: Saves): void =>
  void saves.exportWithArt().then((text) => download(SAVE_FILE_NAME, text));

export function DownloadButton({ label, save }: { label: string; save(): void }): VNode {
  return (
    <Button size="small" icon="download" onClick={save}>
      {label}
    </Button>
  );
}
