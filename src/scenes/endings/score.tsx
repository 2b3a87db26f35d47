import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Sound } from '../../audio/sound.ts';
import { MEDALS, medalsFor, ticksFor } from '../../campaign/medals.ts';
import { beats } from '../../storage/best.ts';
import { ENDING_TEXT } from '../../text/ending.ts';
import { GAME_TEXT } from '../../text/game.ts';
import { formatTime } from '../../ui/format.ts';
import { useCountUp } from '../../ui/use-count-up.ts';
import { classes } from '../../ui/widgets/classes.ts';
import { Icon } from '../../ui/widgets/icon.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { Gems, MarkedTime, MedalPicture } from '../../ui/widgets/scores.tsx';
import { useKindCounts } from '../game/use-kind-counts.ts';
import type { EndingData } from '../screens.ts';

const TICKS_OF_THE_COUNTER = 10;

export function Medals({ ticks, par, audio }: { ticks: number; par: number; audio: Sound }): VNode {
  const earned = medalsFor(ticks, par);
  return (
    <div class="medals" onAnimationEnd={() => audio.playInterface('medal')}>
      {MEDALS.map((medal, order) => (
        <div
          key={medal}
          class={classes(earned.includes(medal) && 'landing')}
          style={{ '--order': order }}
        >
          <MedalPicture medal={medal} earned={earned.includes(medal)} />
          <span class="hint">{formatTime(ticksFor(medal, par))}</span>
        </div>
      ))}
    </div>
  );
}

function Line(props: { picture: VNode; label: string; children: ComponentChildren }): VNode {
  return (
    <div class="score-line">
      <dt>
        {props.picture}
        {props.label}
      </dt>
      <dd>{props.children}</dd>
    </div>
  );
}

export function Score({ ending, audio }: { ending: EndingData; audio: Sound }): VNode {
  const { play, result } = ending;
  const previousBest = result.untimed ? undefined : ending.previousBest;
  const { coin: coins = 0, gem: gems = 0 } = useKindCounts(play.level);
  const share = useCountUp();
  const counted = (total: number): number => Math.round(total * share);
  useEffect(() => audio.playInterface('tick'), [counted(TICKS_OF_THE_COUNTER)]);
  const isNewBest = result.won && previousBest && beats(result, previousBest);

  return (
    <dl class="score">
      <Line picture={<Icon name={result.together ? 'two' : 'clock'} />} label={GAME_TEXT.time}>
        {isNewBest && share === 1 && <span class="tag new-best">{ENDING_TEXT.newBest}</span>}
        <MarkedTime ticks={counted(result.ticks)} assisted={result.assisted} />
      </Line>
      {previousBest && !isNewBest && (
        <Line picture={<Icon name="star" />} label={ENDING_TEXT.best}>
          <MarkedTime {...previousBest} />
        </Line>
      )}
      <Line picture={<KindPicture kind="coin" />} label={GAME_TEXT.coins}>
        {counted(result.coins)} / {coins}
      </Line>
      {gems > 0 && (
        <Line picture={<KindPicture kind="gem" />} label={GAME_TEXT.gems}>
          <Gems found={counted(result.gems)} of={gems} />
        </Line>
      )}
      <Line picture={<Icon name="ghost" />} label={GAME_TEXT.deaths}>
        {counted(result.deaths)}
      </Line>
    </dl>
  );
}
