import type { VNode } from 'preact';
import { CAMPAIGN } from '../../campaign/campaign.ts';
import { beatsSpeedrun, type Speedrun } from '../../storage/speedrun.ts';
import { ENDING_TEXT } from '../../text/game.ts';
import { SPEEDRUN_TEXT as TEXT } from '../../text/map.ts';
import { formatDifference, formatTime } from '../../ui/format.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { Digits, MarkedTime } from '../../ui/widgets/tokens.tsx';
import { PanelScene } from '../panel-scene.ts';
import { startSpeedrun } from '../plays/speedrun-play.ts';
import type { SpeedrunData } from '../screens.ts';
import './records.css';

function Splits({ run, against }: { run: Speedrun; against?: Speedrun | null }): VNode {
  const difference = (ticks: number, other: number | undefined): VNode | false =>
    other !== undefined && (
      <span class={ticks > other ? 'split behind' : 'split ahead'}>
        <Digits text={formatDifference(ticks - other)} />
      </span>
    );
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
        {run.splits.map((ticks, leg) => (
          <tr key={leg}>
            <th scope="row">{CAMPAIGN[leg]?.name}</th>
            <td>
              <Digits text={formatTime(ticks)} />
            </td>
            {against && <td>{difference(ticks, against.splits[leg])}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function headingOf(run: Speedrun, { finished }: SpeedrunData): string {
  if (finished)
    return beatsSpeedrun(run, finished.previousBest) ? ENDING_TEXT.newBest : TEXT.finished;
  const levels = run.splits.length;
  return levels < CAMPAIGN.length ? TEXT.bestSoFar(levels, CAMPAIGN.length) : TEXT.best;
}

export class SpeedrunScene extends PanelScene<'speedrun', 'saves' | 'notices' | 'campaign'> {
  protected enter(data: SpeedrunData): void {
    const { services } = this;
    const run = data.finished?.run ?? services.saves.speedrun.value;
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
            <h2 class="records-line">{headingOf(run, data)}</h2>
            <p class="records-line records-time">
              <MarkedTime ticks={run.splits.at(-1) ?? 0} assisted={run.assisted} />
            </p>
            <Splits run={run} against={data.finished?.previousBest} />
          </>
        )}
      </Panel>,
    );
  }
}
