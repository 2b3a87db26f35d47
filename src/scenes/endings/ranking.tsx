import type { VNode } from 'preact';
import { hasAssists } from '../../game/players.ts';
import type { AttemptResult, Rival } from '../../session/play.ts';
import { rank } from '../../session/race.ts';
import { RACE_TEXT as TEXT } from '../../text/race.ts';
import { classes } from '../../ui/widgets/classes.ts';
import { MarkedTime } from '../../ui/widgets/scores.tsx';
import { ghostColour } from '../../view/things/ghost-views.ts';

export function Ranking({
  rivals,
  result,
}: {
  rivals: readonly Rival[];
  result: AttemptResult;
}): VNode {
  const you = { name: TEXT.you, run: result.run, ticks: result.won ? result.ticks : undefined };
  return (
    <ol class="ranking" aria-label={TEXT.ranking}>
      {rank<Rival>([you, ...rivals]).map(({ entrant, place }, row) => (
        <li key={row} class={classes(entrant === you && 'ranking-you')}>
          <b
            style={
              entrant === you ? undefined : { background: ghostColour(rivals.indexOf(entrant)) }
            }
          >
            {place ?? '–'}
          </b>
          <span translate={entrant === you}>{entrant.name}</span>
          {entrant.ticks === undefined ? (
            <span class="hint">{TEXT.unfinished}</span>
          ) : (
            <MarkedTime ticks={entrant.ticks} assisted={hasAssists(entrant.run)} />
          )}
        </li>
      ))}
    </ol>
  );
}
