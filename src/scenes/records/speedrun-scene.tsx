import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { packText } from '../../campaign/pack-text.ts';
import { findLevel, type Pack } from '../../campaign/pack.ts';
import { differenceBetween, timeOf, type Speedrun } from '../../storage/speedrun.ts';
import { ENDING_TEXT } from '../../text/ending.ts';
import { SPEEDRUN_TEXT as TEXT } from '../../text/speedrun.ts';
import { formatDifference, formatTime } from '../../ui/format.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { Digits, MarkedTime } from '../../ui/widgets/scores.tsx';
import { PanelScene } from '../panel-scene.ts';
import { speedrunLevels, speedrunRecordsOf, startSpeedrun } from '../plays/speedrun-play.ts';
import { progressOf } from '../plays/progress.ts';
import type { CampaignServices } from '../services.ts';
import type { SpeedrunData } from '../screens.ts';
import './records.css';

function Difference({ ticks }: { ticks: number | undefined }): VNode | null {
  if (ticks === undefined) return null;
  return (
    <span class={ticks > 0 ? 'split behind' : 'split ahead'}>
      <Digits text={formatDifference(ticks)} />
    </span>
  );
}

interface SplitsProps {
  pack: Pack;
  run: Speedrun;
  against?: Speedrun;
}

function Splits({ pack, run, against }: SplitsProps): VNode {
  return (
    <table class="table">
      <thead>
        <tr>
          <th scope="col">{TEXT.level}</th>
          <th scope="col">{TEXT.split}</th>
          {against && <th scope="col">{TEXT.difference}</th>}
        </tr>
      </thead>
      <tbody>
        {run.splits.map(({ level }, index) => {
          const splits = run.splits.slice(0, index + 1);
          return (
            <tr key={level}>
              <th scope="row">{packText(pack, findLevel(pack, level)?.name ?? TEXT.goneLevel)}</th>
              <td>
                <Digits text={formatTime(timeOf({ ...run, splits }).ticks)} />
              </td>
              {against && (
                <td>
                  <Difference ticks={differenceBetween(splits, against)} />
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function RunRecord({ heading, ...splits }: { heading: string } & SplitsProps): VNode {
  return (
    <>
      <h2 class="records-line">{heading}</h2>
      <p class="records-line records-time">
        <MarkedTime {...timeOf(splits.run)} />
      </p>
      <Splits {...splits} />
    </>
  );
}

interface SpeedrunPanelProps extends SpeedrunData {
  services: CampaignServices;
  onBack: () => void;
}

function SpeedrunPanel({ services, finished, onBack }: SpeedrunPanelProps): VNode {
  const [world, setWorld] = useState(finished?.run.world);
  const { pack } = services.campaign;
  const route = speedrunLevels(services, world);
  const { best, earlier } = speedrunRecordsOf(services, world);
  const justRun = finished?.run.world === world ? finished : undefined;
  const isOpen = !world || (route[0] !== undefined && progressOf(services).isOpen(route[0]));
  const bestHeading = ({ splits: { length } }: Speedrun): string =>
    length < route.length ? TEXT.bestSoFar({ levels: length, of: route.length }) : TEXT.best;
  const start = (
    <Button
      tone="primary"
      icon={isOpen ? 'play' : 'lock'}
      disabled={!isOpen}
      autofocus
      onClick={() => startSpeedrun(services, world)}
    >
      {TEXT.start}
    </Button>
  );

  return (
    <Panel title={TEXT.title} onBack={onBack} class="records speedrun" footer={start}>
      {pack.worlds.length > 1 && (
        <div class="speedrun-routes">
          {[{ id: undefined, name: TEXT.wholeGame }, ...pack.worlds].map(({ id, name }) => (
            <Button key={id} size="small" pressed={id === world} onClick={() => setWorld(id)}>
              {packText(pack, name)}
            </Button>
          ))}
        </div>
      )}
      <div class="speedrun-records" tabIndex={0}>
        {justRun ? (
          <RunRecord
            heading={justRun.isBest ? ENDING_TEXT.newBest : TEXT.finished}
            pack={pack}
            run={justRun.run}
            against={justRun.against}
          />
        ) : (
          <>
            <p>{isOpen ? TEXT.about : TEXT.worldLocked}</p>
            {best && <RunRecord heading={bestHeading(best)} pack={pack} run={best} />}
            {earlier.map((run) => (
              <RunRecord
                heading={TEXT.earlierRoute({ count: run.splits.length })}
                pack={pack}
                run={run}
              />
            ))}
          </>
        )}
      </div>
    </Panel>
  );
}

export class SpeedrunScene extends PanelScene<'speedrun', 'saves' | 'notices' | 'campaign'> {
  protected enter(data: SpeedrunData): void {
    this.show(() => (
      <SpeedrunPanel {...data} services={this.services} onBack={() => this.back()} />
    ));
  }
}
