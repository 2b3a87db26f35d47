import type { VNode } from 'preact';
import type { CampaignEntry } from '../../campaign/entry.ts';
import type { Journey } from '../../campaign/journey.ts';
import { MEDALS, ticksFor } from '../../campaign/medals.ts';
import { savedRun } from '../../session/saved-run.ts';
import { LEVEL_ACTION_TEXT } from '../../text/game.ts';
import { MAP_TEXT as TEXT } from '../../text/map.ts';
import { formatTime } from '../../ui/format.ts';
import { Button, IconButton } from '../../ui/widgets/button.tsx';
import { Icon } from '../../ui/widgets/icon.tsx';
import { Gems, MarkedTime, MedalPicture } from '../../ui/widgets/tokens.tsx';
import { playCampaign, withLevel } from '../plays/campaign-play.ts';
import type { CampaignServices } from '../services.ts';

interface LevelCardProps {
  services: CampaignServices;
  journey: Journey;
  entry: CampaignEntry;
}

function watchBest(services: CampaignServices, entry: CampaignEntry): void {
  const { router, saves, notices } = services;
  withLevel(services, entry.id, (level) => {
    const run = savedRun(saves.bestRun(entry.id), level);
    if (run) router.go('replay', { level, run, leave: () => router.go('levels', { at: entry }) });
    else notices.toast(TEXT.staleRun);
  });
}

function Standing({ journey, entry }: LevelCardProps): VNode {
  const { best, skipped } = journey.recordOf(entry);
  if (best) {
    return (
      <strong class="marked-time">
        <Icon name="clock" />
        <MarkedTime {...best} />
      </strong>
    );
  }
  const unplayed = journey.isOpen(entry) ? TEXT.unplayed : TEXT.locked;
  return <span class="hint">{skipped ? TEXT.skipped : unplayed}</span>;
}

export function LevelCard(props: LevelCardProps): VNode {
  const { services, journey, entry } = props;
  const { par } = entry;
  const isOpen = journey.isOpen(entry);
  const edit = (): void =>
    withLevel(services, entry.id, (level) => services.router.go('editor', { copyOf: level }));

  return (
    <div class="level-card">
      <div class="level-card-name">
        <h2>{entry.name}</h2>
        <div class="row">
          <Standing {...props} />
          {isOpen && entry.gems > 0 && (
            <Gems found={journey.recordOf(entry).gems} of={entry.gems} />
          )}
        </div>
      </div>
      <div class="level-card-medals">
        {par !== undefined &&
          MEDALS.map((medal) => (
            <div key={medal}>
              <MedalPicture medal={medal} earned={journey.medalsOf(entry).includes(medal)} />
              {formatTime(ticksFor(medal, par)).replace(/\.00$/, '')}
            </div>
          ))}
      </div>
      <div class="row">
        <Button tone="primary" disabled={!isOpen} onClick={() => playCampaign(services, entry)}>
          {TEXT.play}
        </Button>
        {journey.isWon(entry) ? (
          <IconButton
            icon="eye"
            label={TEXT.watchBest}
            onClick={() => watchBest(services, entry)}
          />
        ) : (
          <IconButton
            icon="skip"
            label={TEXT.skip}
            disabled={!isOpen || journey.isPassed(entry)}
            onClick={() => {
              services.saves.skipLevel(entry.id);
              services.saves.attempts.drop(entry.id);
            }}
          />
        )}
        <IconButton icon="pencil" label={LEVEL_ACTION_TEXT.editCopy} onClick={edit} />
      </div>
    </div>
  );
}
