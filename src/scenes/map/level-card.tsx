import type { VNode } from 'preact';
import { MEDALS, ticksFor } from '../../campaign/medals.ts';
import type { PackProgress } from '../../campaign/pack-progress.ts';
import type { PackLevel } from '../../campaign/pack.ts';
import { savedRun } from '../../session/saved-run.ts';
import { LEVEL_ACTION_TEXT } from '../../text/level-actions.ts';
import { formatTime } from '../../ui/format.ts';
import { Button, IconButton } from '../../ui/widgets/button.tsx';
import { Icon } from '../../ui/widgets/icon.tsx';
import { GhostMark, MarkedTime, MedalPicture } from '../../ui/widgets/scores.tsx';
import { playCampaign, raceCampaign, withLevel } from '../plays/campaign-play.ts';
import { skipLevel } from '../plays/progress.ts';
import { useMakersGhost } from '../plays/use-makers-ghost.ts';
import type { CampaignServices } from '../services.ts';
import { TogetherTime } from '../together/together-time.tsx';
import { Finds } from './finds.tsx';
import { describeLock, shownName } from './lock-text.ts';
import { MAP_TEXT as TEXT } from '../../text/map.ts';

interface LevelCardProps {
  services: CampaignServices;
  progress: PackProgress;
  entry: PackLevel;
}

function watchBest(services: CampaignServices, entry: PackLevel): void {
  const { router, saves, notices } = services;
  withLevel(services, entry, (level) => {
    const run = savedRun(saves.bestRun(entry.id) ?? saves.bestRun(entry.id, true), level);
    if (run) router.go('replay', { level, run, leave: () => router.go('levels', { at: entry }) });
    else notices.toast(TEXT.staleRun);
  });
}

function LevelStatus({ progress, entry }: LevelCardProps): VNode {
  const { best, together, skipped } = progress.recordOf(entry);
  if (best ?? together) {
    return (
      <>
        {best && (
          <strong class="marked-time">
            <Icon name="clock" />
            <MarkedTime {...best} />
          </strong>
        )}
        {together && <TogetherTime {...together} />}
      </>
    );
  }
  const unplayed = progress.isOpen(entry) ? TEXT.unplayed : describeLock(progress, entry);
  return <span class="hint">{skipped ? TEXT.skipped : unplayed}</span>;
}

export function LevelCard(props: LevelCardProps): VNode {
  const { services, progress, entry } = props;
  const { par } = entry;
  const isOpen = progress.isOpen(entry);
  const ghost = useMakersGhost(services, entry);
  const edit = (): void =>
    withLevel(services, entry, (level) => services.router.go('editor', { copyOf: level }));

  return (
    <div class="level-card">
      <div class="level-card-head">
        <div class="level-card-name">
          <h2>{shownName(progress, entry)}</h2>
          <div class="row">
            <LevelStatus {...props} />
            {isOpen && <Finds progress={progress} entry={entry} />}
          </div>
        </div>
        {ghost && (
          <Button
            size="small"
            class="level-card-ghost"
            label={TEXT.raceMaker({ time: formatTime(ghost.inputs.length) })}
            onClick={() => raceCampaign(services, entry, ghost)}
          >
            <GhostMark earned={progress.recordOf(entry).ghost === true} />
            {formatTime(ghost.inputs.length)}
          </Button>
        )}
      </div>
      <div class="level-card-medals">
        {par !== undefined &&
          MEDALS.map((medal) => (
            <div key={medal}>
              <MedalPicture medal={medal} earned={progress.medalsOf(entry).includes(medal)} />
              {formatTime(ticksFor(medal, par)).replace(/\.00$/, '')}
            </div>
          ))}
      </div>
      <div class="row">
        <Button tone="primary" disabled={!isOpen} onClick={() => playCampaign(services, entry)}>
          {TEXT.play}
        </Button>
        {progress.isWon(entry) ? (
          <IconButton
            icon="eye"
            label={TEXT.watchBest}
            onClick={() => watchBest(services, entry)}
          />
        ) : (
          <IconButton
            icon="skip"
            label={TEXT.skip}
            disabled={!progress.canSkip(entry) || progress.isPassed(entry)}
            onClick={() => {
              skipLevel(services, entry);
              services.saves.attempts.drop(entry.id);
            }}
          />
        )}
        <IconButton
          icon="pencil"
          label={LEVEL_ACTION_TEXT.editCopy}
          disabled={progress.isHidden(entry)}
          onClick={edit}
        />
      </div>
    </div>
  );
}
