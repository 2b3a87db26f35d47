import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { seedForDate, tidySeed } from '../../solver/daily/seed.ts';
import { translator } from '../../text/i18n/translator.ts';
import { formatDate } from '../../ui/format.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { TextField } from '../../ui/widgets/fields.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { MarkedTime } from '../../ui/widgets/scores.tsx';
import { askSolver } from '../ask-solver.ts';
import { PanelScene } from '../panel-scene.ts';
import { dailyPlay, dailyResultOf } from '../plays/daily-play.ts';
import type { Uses } from '../services.ts';
import { TogetherTime } from '../together/together-time.tsx';
import { DAILY_TEXT as TEXT } from '../../text/daily.ts';
import './daily.css';

function translateName(name: string): string {
  const [adjective = '', noun = ''] = name
    .split(' ')
    .map((word) => translator.translate('daily-names', word));
  return TEXT.levelName({ adjective, noun });
}

async function playSeed(
  services: Uses<'router' | 'saves' | 'notices'>,
  seed: string,
): Promise<void> {
  const daily = await askSolver(services.notices, TEXT.building, (solver, watch) =>
    solver.dailyInWorker(seed, watch),
  );
  if (!daily) return;
  const level = { ...daily.level, name: translateName(daily.level.name) };
  services.router.go('game', dailyPlay(services, seed, level, daily.run));
}

function Daily({ services }: { services: Uses<'router' | 'saves' | 'notices'> }): VNode {
  const [typed, setTyped] = useState('');
  const seed = tidySeed(typed);
  const now = new Date();
  const today = seedForDate(now);
  const result = dailyResultOf(services.saves, today);
  const together = dailyResultOf(services.saves, today, true);
  const playTyped = (): void => void (seed && playSeed(services, seed));

  return (
    <>
      <div class="daily-today">
        <time class="daily-leaf" dateTime={today}>
          <span>{formatDate(now, { month: 'short', timeZone: 'UTC' })}</span>
          <strong>{now.getUTCDate()}</strong>
        </time>
        <div>
          <p>{TEXT.about}</p>
          {result?.won ? (
            <strong>
              {TEXT.best} <MarkedTime {...result} />
            </strong>
          ) : (
            !together?.won && <p class="hint">{(result ?? together) ? TEXT.lost : TEXT.unplayed}</p>
          )}
          {together?.won && <TogetherTime {...together} />}
        </div>
      </div>
      <Button tone="primary" icon="play" onClick={() => void playSeed(services, today)}>
        {TEXT.playToday}
      </Button>
      <TextField
        label={TEXT.seed}
        placeholder={TEXT.seedExample}
        value={typed}
        onInput={setTyped}
        onEnter={playTyped}
      />
      <Button disabled={!seed} onClick={playTyped}>
        {TEXT.playSeed}
      </Button>
    </>
  );
}

export class DailyScene extends PanelScene<'daily', 'saves' | 'notices'> {
  protected enter(): void {
    this.show(() => (
      <Panel title={TEXT.title} onBack={() => this.back()}>
        <Daily services={this.services} />
      </Panel>
    ));
  }
}
