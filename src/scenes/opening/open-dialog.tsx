import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { OPENING_TEXT as TEXT } from '../../text/opening.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { TextField } from '../../ui/widgets/fields.tsx';
import { FileButton } from '../../ui/widgets/file-button.tsx';
import type { OpeningServices } from '../services.ts';
import { openFiles } from './open-files.ts';
import { openText } from './open-text.ts';

/** It stays open under a refusal of pasted text, so that the text is not lost. */
export function OpenDialog({
  services,
  onClose,
}: {
  services: OpeningServices;
  onClose: () => void;
}): VNode {
  const [text, setText] = useState('');
  // A level takes the screen, and this with it, but a progress code does not.
  useEffect(() => services.saves.progress.subscribe(onClose), []);
  const openChosen = (files: File[]): void => {
    onClose();
    void openFiles(services, files);
  };
  const openPasted = (
    <Button
      tone="primary"
      icon="play"
      disabled={!text.trim()}
      onClick={() => void openText(services, text)}
    >
      {TEXT.openPasted}
    </Button>
  );
  return (
    <Dialog title={TEXT.title} onClose={onClose} footer={openPasted}>
      <p>{TEXT.about}</p>
      {/* No `accept`: phones grey out files whose extension they do not know. */}
      <FileButton multiple tone="teal" onFiles={openChosen}>
        {TEXT.chooseFiles}
      </FileButton>
      <TextField multiline label={TEXT.paste} value={text} onInput={setText} />
    </Dialog>
  );
}
