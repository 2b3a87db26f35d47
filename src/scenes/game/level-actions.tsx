import type { VNode } from 'preact';
import type { Level } from '../../level/level.ts';
import { writeRun } from '../../replay/run-text.ts';
import type { Run } from '../../replay/run.ts';
import { download } from '../../ui/download.ts';
import { fileStem } from '../../ui/format.ts';
import { LEVEL_ACTION_TEXT as TEXT } from '../../ui/text/game.ts';
import { IconButton } from '../../ui/widgets/button.tsx';
import { loadCode } from '../loading.tsx';
import { openText } from '../opening/open-text.ts';
import type { Services } from '../services.ts';

interface LevelActionsProps {
  services: Services;
  level: Level;
  run: Run;
  /** Only a winning run is worth sending along with the level. */
  won: boolean;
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
      onClose={close}
      onOpen={(text) => {
        close();
        void openText(services, text);
      }}
    />
  ));
}

/** What can be done with any level and a run of it. */
export function LevelActions(props: LevelActionsProps): VNode {
  const { services, level, run } = props;
  const edit = (): void => services.router.go('editor', { copyOf: level });
  return (
    <>
      <IconButton icon="download" label={TEXT.saveRun} onClick={() => saveRun(level, run)} />
      <IconButton icon="share" label={TEXT.share} onClick={() => void share(props)} />
      <IconButton icon="pencil" label={TEXT.editCopy} onClick={edit} />
    </>
  );
}
