import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isStorageTemporary } from '../../storage/persistence.ts';
import { writeProgressCode } from '../../storage/progress-code.ts';
import { SAVE_TEXT } from '../../text/saves.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { CopyField } from '../../ui/widgets/copy-field.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { DownloadButton, downloadSave } from './download-save.tsx';
import type { Uses } from '../services.ts';
import './keep-save.css';
import { openInOwnTab } from './own-tab.ts';

const TEXT = SAVE_TEXT.keep;

function OwnTab({ services }: { services: Uses<'saves'> }): VNode {
  const [outcome, setOutcome] = useState<'aboutTab' | 'opened' | 'blocked'>('aboutTab');
  const open = (): void => setOutcome(openInOwnTab(services) ? 'opened' : 'blocked');
  return (
    <>
      <p>{TEXT.warning}</p>
      <Button tone="primary" icon="next" onClick={open}>
        {TEXT.ownTab}
      </Button>
      <p class="hint" role="status">
        {TEXT[outcome]}
      </p>
    </>
  );
}

interface KeepSaveProps {
  services: Uses<'saves' | 'campaign'>;
  onClose(): void;
}

/** The ways to keep a save that do not depend on this page's storage. */
export function KeepSaveDialog({ services, onClose }: KeepSaveProps): VNode {
  const { saves, campaign } = services;
  const isTemporary = isStorageTemporary();
  const hasProgress = Object.keys(saves.progress.value.levels).length > 0;
  return (
    <Dialog wide title={TEXT.title} onClose={onClose}>
      {isTemporary && <OwnTab services={services} />}
      {hasProgress && (
        <CopyField
          label={TEXT.code}
          value={writeProgressCode(saves.progress.value, campaign.pack)}
        />
      )}
      <div class="keep-save-file">
        <p class="hint">{hasProgress ? TEXT.aboutCode : TEXT.noCode}</p>
        <DownloadButton label={SAVE_TEXT.export} save={() => downloadSave(saves)} />
      </div>
    </Dialog>
  );
}
