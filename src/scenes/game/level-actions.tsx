import type { VNode } from 'preact';
import type { Level } from '../../level/level.ts';
import { writeRun } from '../../replay/run-text.ts';
import type { Run } from '../../replay/run.ts';
import { LEVEL_ACTION_TEXT as TEXT } from '../../text/level-actions.ts';
import { download } from '../../ui/download.ts';
import { fileStem } from '../../ui/format.ts';
import { Button } from '../../ui/widgets/button.tsx';
import type { IconName } from '../../ui/widgets/icons.ts';
import { loadCode } from '../loading.tsx';
import { openText } from '../opening/open-text.ts';
import { artReaderOf } from '../read-art.ts';
import type { OpeningServices } from '../services.ts';

interface LevelActionsProps {
  services: OpeningServices;
  level: Level;
  run: Run;
  /** Only a winning run is worth sending along with the level. */
  won: boolean;
  onWatch?: () => void;
}

export const saveRun = (level: Level, run: Run): void =>
  download(`${fileStem(level.name)}.run`, writeRun(run));

async function share({ services, level, run, won }: LevelActionsProps): Promise<void> {
  const { notices } = services;
  const code = await loadCode(notices, () => import('../../editor/share/share-panel.tsx'));
  if (!code) return;
  notices.dialog((close) => (
    <code.SharePanel
      level={level}
      run={won ? run : undefined}
      readArt={artReaderOf(services)}
      onClose={close}
      onOpen={(text) => {
        close();
        void openText(services, text);
      }}
    />
  ));
}

/** The secondary buttons of the pause and ending screens. */
export function LevelActions(props: LevelActionsProps): VNode {
  const { services, level, run, onWatch } = props;
  const { router } = services;
  const action = (icon: IconName, label: string, onClick: () => void): VNode => (
    <Button size="small" icon={icon} onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <div class="tool-row">
      {action('map', TEXT.map, () => router.go('levels'))}
      {onWatch && action('eye', TEXT.watch, onWatch)}
      {action('download', TEXT.saveRun, () => saveRun(level, run))}
      {action('share', TEXT.share, () => void share(props))}
      {action('pencil', TEXT.edit, () => router.go('editor', { copyOf: level }))}
    </div>
  );
}
