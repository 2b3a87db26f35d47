import type { VNode } from 'preact';
import { chaptersEarned } from '../../campaign/chapters.ts';
import { MEDALS } from '../../campaign/medals.ts';
import type { PackProgress, Totals } from '../../campaign/pack-progress.ts';
import { packText } from '../../campaign/pack-text.ts';
import { GAME_TEXT } from '../../text/game.ts';
import { MENU_TEXT } from '../../text/menu.ts';
import { RESULTS_TEXT as TEXT } from '../../text/results.ts';
import { formatPercent } from '../../ui/format.ts';
import { useCountUp } from '../../ui/use-count-up.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { classes } from '../../ui/widgets/classes.ts';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { GhostMark, MarkedTime, MedalPicture } from '../../ui/widgets/scores.tsx';
import { PanelScene } from '../panel-scene.ts';
import { progressOf } from '../plays/progress.ts';
import { tellStory } from '../plays/story.ts';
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
            <strong>{TEXT.outOf({ count: Math.round(count * share), of: totals.levels })}</strong>
          </div>
        );
      })}
      <div>
        <GhostMark earned={totals.ghostsBeaten > 0} />
        <strong>
          {TEXT.outOf({ count: Math.round(totals.ghostsBeaten * share), of: totals.levels })}
        </strong>
      </div>
    </div>
  );
}

interface Column {
  readonly heading: string;
  /** The kind whose picture heads it. */
  readonly kind: string;
  countsOf(totals: Totals): readonly [found: number, of: number];
}

/** What the percentage is made of. */
const allColumns = (): Column[] => [
  { heading: TEXT.levels, kind: 'flag', countsOf: ({ won, levels }) => [won, levels] },
  { heading: GAME_TEXT.gems, kind: 'gem', countsOf: ({ gemsFound, gems }) => [gemsFound, gems] },
  {
    heading: TEXT.friends,
    kind: 'friend',
    countsOf: ({ friendsFound, friends }) => [friendsFound, friends],
  },
  {
    heading: TEXT.secretFlags,
    kind: 'secret-flag',
    countsOf: ({ secretsFound, secrets }) => [secretsFound, secrets],
  },
];

function Row({
  name,
  totals,
  columns,
}: {
  name: string;
  totals: Totals;
  columns: readonly Column[];
}): VNode {
  return (
    <tr>
      <th scope="row">{name}</th>
      {columns.map(({ kind, countsOf }) => {
        const [found, of] = countsOf(totals);
        return (
          <td key={kind} class={classes(of > 0 && found === of && 'results-all')}>
            {of > 0 ? TEXT.outOf({ count: found, of }) : '–'}
          </td>
        );
      })}
      <td class="results-time">{totals.won > 0 ? <MarkedTime {...totals} /> : '–'}</td>
    </tr>
  );
}

function Percentage({ totals: { percent, levels, won } }: { totals: Totals }): VNode {
  const share = useCountUp();
  const whenAllWon = percent === 100 ? TEXT.complete : TEXT.stillHidden;
  return (
    <div class="results-percent">
      <p class="records-time">{formatPercent((percent * share) / 100)}</p>
      <p>{won < levels ? TEXT.someLeft({ count: levels - won }) : whenAllWon}</p>
    </div>
  );
}

function ResultsTable({ progress }: { progress: PackProgress }): VNode {
  const total = progress.totals();
  const columns = allColumns().filter(({ countsOf }) => countsOf(total)[1] > 0);
  return (
    <table class="table">
      <thead>
        <tr>
          <th scope="col">{TEXT.world}</th>
          {columns.map(({ heading, kind }) => (
            <th key={kind} scope="col" title={heading}>
              <KindPicture kind={kind} />
              <span class="unseen">{heading}</span>
            </th>
          ))}
          <th scope="col" class="results-time">
            {GAME_TEXT.time}
          </th>
        </tr>
      </thead>
      <tbody>
        {progress.pack.worlds.map(({ id, name, levels }) => (
          <Row
            key={id}
            name={packText(progress.pack, name)}
            totals={progress.totals(levels)}
            columns={columns}
          />
        ))}
      </tbody>
      <tfoot>
        <Row name={TEXT.total} totals={total} columns={columns} />
      </tfoot>
    </table>
  );
}

export class ResultsScene extends PanelScene<'results', 'saves' | 'campaign' | 'notices'> {
  protected enter(): void {
    const { services } = this;
    const { router } = services;
    const progress = progressOf(services);
    const total = progress.totals();
    const ending = (['complete', 'ending'] as const).find((chapter) =>
      chaptersEarned(progress).includes(chapter),
    );
    const footer = (): VNode => (
      <>
        {ending && (
          <Button
            icon="book"
            onClick={() => tellStory(services, [ending], () => router.go('levels'))}
          >
            {TEXT.watchEnding}
          </Button>
        )}
        <Button icon="clock" onClick={() => router.push('speedrun')}>
          {MENU_TEXT.speedrun}
        </Button>
        <Button icon="heart" onClick={() => router.push('credits')}>
          {MENU_TEXT.credits}
        </Button>
      </>
    );
    this.show(() => (
      <Panel
        title={TEXT.title}
        onBack={() => this.back()}
        class="records results"
        footer={footer()}
        textOnly
      >
        <div class="results-summary">
          <Percentage totals={total} />
          <MedalCase totals={total} />
        </div>
        <ResultsTable progress={progress} />
      </Panel>
    ));
  }
}
