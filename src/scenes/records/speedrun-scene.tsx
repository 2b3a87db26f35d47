import type { VNode } from 'preact';
import { findLevel, type Pack } from '../../campaign/pack.ts';
import { beatsSpeedrun, differenceBetween, timeOf, type Speedrun } from '../../storage/speedrun.ts';
import { ENDING_TEXT } from '../../text/game.ts';
import { SPEEDRUN_TEXT as TEXT } from '../../text/map.ts';
import { formatDifference, formatTime } from '../../ui/format.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { Digits, MarkedTime } from '../../ui/widgets/tokens.tsx';
import { PanelScene } from '../panel-scene.ts';
import { speedrunLevels, speedrunToBeat, startSpeedrun } from '../plays/speedrun-play.ts';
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

function Splits({ pack, run, against }: { pack: Pack; run: Speedrun; against?: Speedrun }): VNode {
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
              <th scope="row">{findLevel(pack, level)?.name}</th>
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

function headingOf(run: Speedrun, { finished }: SpeedrunData, total: number): string {
  if (finished)
    return beatsSpeedrun(run, finished.previousBest) ? ENDING_TEXT.newBest : TEXT.finished;
  const levels = run.splits.length;
  return levels < total ? TEXT.bestSoFar(levels, total) : TEXT.best;
}

export class SpeedrunScene extends PanelScene<'speedrun', 'saves' | 'notices' | 'campaign'> {
  protected enter(data: SpeedrunData): void {
    const { services } = this;
    const run = data.finished?.run ?? speedrunToBeat(services);
    const start = (
      <Button tone="primary" icon="play" onClick={() => startSpeedrun(services)}>
        {TEXT.start}
      </Button>
    );
    this.show(
      <Panel title={TEXT.title} onBack={() => this.back()} class="records" footer={start} textOnly>
        {!data.finished && <p>{TEXT.about}</p>}
        {run && (
          <>
            <h2 class="records-line">{headingOf(run, data, speedrunLevels(services).length)}</h2>
            <p class="records-line records-time">
              <MarkedTime {...timeOf(run)} />
            </p>
            <Splits pack={services.campaign.pack} run={run} against={data.finished?.previousBest} />
          </>
        )}
      </Panel>,
    );
  }
}
