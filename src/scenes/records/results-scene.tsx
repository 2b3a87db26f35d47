import type { VNode } from 'preact';
import { levelsOf } from '../../campaign/campaign.ts';
import type { Tally } from '../../campaign/journey.ts';
import { MEDALS } from '../../campaign/medals.ts';
import { THEMES } from '../../level/level.ts';
import { GAME_TEXT } from '../../text/game.ts';
import { MAP_TEXT, RESULTS_TEXT as TEXT } from '../../text/map.ts';
import { MENU_TEXT } from '../../text/menu.ts';
import { useCountUp } from '../../ui/use-count-up.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { MarkedTime, MedalPicture } from '../../ui/widgets/tokens.tsx';
import { PanelScene } from '../panel-scene.ts';
import { journeyOf } from '../plays/journey-of.ts';
import './records.css';

function MedalCase({ tally }: { tally: Tally }): VNode {
  const share = useCountUp();
  return (
    <div class="medal-case">
      {MEDALS.map((medal) => {
        const count = tally.medals.filter((each) => each === medal).length;
        return (
          <div key={medal}>
            <MedalPicture medal={medal} earned={count > 0} />
            <strong>{TEXT.outOf(Math.round(count * share), tally.levels)}</strong>
          </div>
        );
      })}
    </div>
  );
}

function Row({ name, tally }: { name: string; tally: Tally }): VNode {
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{TEXT.outOf(tally.won, tally.levels)}</td>
      <td>{TEXT.outOf(tally.gemsFound, tally.gems)}</td>
      <td>{tally.won > 0 ? <MarkedTime {...tally} /> : '–'}</td>
    </tr>
  );
}

export class ResultsScene extends PanelScene<'results', 'saves'> {
  protected enter(): void {
    const { saves, router } = this.services;
    const journey = journeyOf(saves);
    const total = journey.tally();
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
        <MedalCase tally={total} />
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
            {THEMES.map((world) => (
              <Row
                key={world}
                name={MAP_TEXT.worlds[world]}
                tally={journey.tally(levelsOf(world))}
              />
            ))}
          </tbody>
          <tfoot>
            <Row name={TEXT.total} tally={total} />
          </tfoot>
        </table>
      </Panel>,
    );
  }
}
