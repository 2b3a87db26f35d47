import type { VNode } from 'preact';
import { MEDALS } from '../../campaign/medals.ts';
import type { Totals } from '../../campaign/pack-progress.ts';
import { GAME_TEXT } from '../../text/game.ts';
import { RESULTS_TEXT as TEXT } from '../../text/map.ts';
import { MENU_TEXT } from '../../text/menu.ts';
import { useCountUp } from '../../ui/use-count-up.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { MarkedTime, MedalPicture } from '../../ui/widgets/tokens.tsx';
import { PanelScene } from '../panel-scene.ts';
import { progressOf } from '../plays/progress.ts';
import './records.css';

function MedalCase({ totals }: { totals: Totals }): VNode {
  const share = useCountUp();
  return (
    <div class="medal-case">
      {MEDALS.map((medal) => {
        const count = totals.medals.filter((each) => each === medal).length;
        return (
          <div key={medal}>
            <MedalPicture medal={medal} earned={count > 0} />
            <strong>{TEXT.outOf(Math.round(count * share), totals.levels)}</strong>
          </div>
        );
      })}
    </div>
  );
}

function Row({ name, totals }: { name: string; totals: Totals }): VNode {
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{TEXT.outOf(totals.won, totals.levels)}</td>
      <td>{TEXT.outOf(totals.gemsFound, totals.gems)}</td>
      <td>{totals.won > 0 ? <MarkedTime {...totals} /> : '–'}</td>
    </tr>
  );
}

export class ResultsScene extends PanelScene<'results', 'saves' | 'campaign'> {
  protected enter(): void {
    const { router } = this.services;
    const progress = progressOf(this.services);
    const total = progress.totals();
    const left = total.levels - total.won;
    const footer = (
      <>
        <Button icon="clock" onClick={() => router.push('speedrun')}>
          {MENU_TEXT.speedrun}
        </Button>
        <Button icon="heart" onClick={() => router.push('credits')}>
          {MENU_TEXT.credits}
        </Button>
      </>
    );
    this.show(
      <Panel title={TEXT.title} onBack={() => this.back()} class="records" footer={footer} textOnly>
        <p class="records-line">{left === 0 ? TEXT.allHome : TEXT.someLeft(left)}</p>
        <MedalCase totals={total} />
        <table class="table">
          <thead>
            <tr>
              {[TEXT.world, TEXT.levels, GAME_TEXT.gems, GAME_TEXT.time].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {progress.pack.worlds.map(({ id, name, levels }) => (
              <Row key={id} name={name} totals={progress.totals(levels)} />
            ))}
          </tbody>
          <tfoot>
            <Row name={TEXT.total} totals={total} />
          </tfoot>
        </table>
      </Panel>,
    );
  }
}
