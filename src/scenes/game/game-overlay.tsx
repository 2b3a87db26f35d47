import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { packText } from '../../campaign/pack-text.ts';
import { heroOf } from '../../game/hero/hero.ts';
import { hasAssists } from '../../game/players.ts';
import type { Input } from '../../input/input.ts';
import { TouchControls, touchCornerAt } from '../../input/touch-controls.tsx';
import type { Point } from '../../level/level.ts';
import { TICKS_PER_SECOND } from '../../physics/time.ts';
import type { Session } from '../../session/session.ts';
import { isStranded } from '../../solver/sealed.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { GAME_TEXT } from '../../text/game.ts';
import { TOGETHER_TEXT } from '../../text/together.ts';
import { IconButton } from '../../ui/widgets/button.tsx';
import { classes } from '../../ui/widgets/classes.ts';
import type { WorldView } from '../../view/world-view.ts';
import { Prompt } from '../prompt.tsx';
import type { Uses } from '../services.ts';
import { Clock, Difference, InventoryCounts, Lives } from './hud.tsx';
import { powerUpsIn, signBeingRead } from './readout.ts';
import { RivalNames } from './rival-names.tsx';
import { SignBubble } from './sign-bubble.tsx';

const TITLE_TICKS = 1.5 * TICKS_PER_SECOND;

interface GameOverlayProps {
  services: Uses<'input' | 'saves' | 'campaign'>;
  session: Session;
  view: WorldView;
  onPause: () => void;
}

function Times({ session, showsGhost }: { session: Session; showsGhost: boolean }): VNode {
  const { stopwatch } = session.play;
  const { tick } = session.progress;
  const behindGhost = showsGhost ? session.ghostDifference : undefined;
  return (
    <div class="hud-times">
      <Clock ticks={tick} label={GAME_TEXT.time} />
      {stopwatch && <Clock ticks={stopwatch.elapsed + tick} label={GAME_TEXT.total} icon="flag" />}
      {stopwatch?.lastDifference !== undefined && (
        <Difference ticks={stopwatch.lastDifference} icon="flag" label={GAME_TEXT.againstBest} />
      )}
      {behindGhost !== undefined && (
        <Difference ticks={behindGhost} icon="ghost" label={GAME_TEXT.againstGhost} />
      )}
      {hasAssists(session.attempt.party) && <span class="tag">{COMMON_TEXT.assisted}</span>}
    </div>
  );
}

interface LevelTitleProps {
  session: Session;
  name: string;
  input: Input;
  /** In CSS pixels. */
  hero: Point;
}

function LevelTitle({ session, name, input, hero }: LevelTitleProps): VNode {
  const { play, phase, progress, hasBegun } = session;
  const caption = play.caption?.();
  const isWaiting = phase === 'waiting';
  const hasTitle = !play.leave && Boolean(name || caption);
  const isShown = isWaiting || (hasTitle && progress.tick < TITLE_TICKS);
  // It keeps clear of where the hero waits, and then stays put.
  const isRight = useRef(false);
  if (isWaiting) isRight.current = hero.x < innerWidth / 2 && hero.y < innerHeight * 0.45;
  return useMemo(
    () => (
      <div
        class={classes(
          'level-title',
          isRight.current && 'level-title-right',
          !isShown && 'level-title-gone',
        )}
      >
        <p>{caption}</p>
        <h1>{name || COMMON_TEXT.untitled}</h1>
        {isWaiting && (
          <div class="level-start">
            <Prompt
              text={hasBegun ? GAME_TEXT.pressToGoOn : GAME_TEXT.pressToStart}
              input={input}
            />
          </div>
        )}
        {session.steered !== undefined && (
          <div class="level-start">
            <Prompt text={TOGETHER_TEXT.switchHint} input={input} />
          </div>
        )}
      </div>
    ),
    [session, isWaiting, isShown, isRight.current, session.steered],
  );
}

/**
 * Everything over the canvas while a level is played. It is rendered many times a second, so
 * whatever seldom changes is memoised, and Preact skips it.
 */
export function GameOverlay({ services, session, view, onPause }: GameOverlayProps): VNode {
  const { input, saves, campaign } = services;
  const { play, world, progress, livesLeft = 0 } = session;
  const sign = signBeingRead(world);
  const heroOnScreen = view.toScreen(view.hero);
  const powerUps = powerUpsIn(world);
  const canDash = powerUps.includes('dash');
  const hasPennant = powerUps.includes('pennant');
  const switches = session.steered !== undefined;
  const { dead } = heroOf(world);
  // Looked at whenever the hero comes back, since that is when the player expects a fair try.
  const isStuck = useMemo(() => !dead && progress.deaths > 0 && isStranded(world), [world, dead]);

  const touchControls = useMemo(
    () => (
      <TouchControls
        input={input}
        settings={saves.settings}
        dash={canDash}
        pennant={hasPennant}
        switches={switches}
      />
    ),
    [canDash, hasPennant, switches],
  );
  const items = useMemo(
    () => (
      <div class="hud-items">
        {play.lives !== undefined && <Lives left={livesLeft} of={play.lives} />}
        <InventoryCounts world={world} />
      </div>
    ),
    [
      world,
      livesLeft,
      progress.coins,
      progress.gems,
      heroOf(world).inventory.keys,
      powerUps.join(),
    ],
  );
  const pauseButton = useMemo(
    () => (
      <IconButton
        icon={play.leave ? 'pencil' : 'pause'}
        label={play.leave ? GAME_TEXT.backToEditor : GAME_TEXT.pause}
        onClick={onPause}
      />
    ),
    [play],
  );

  return (
    <>
      <div data-hero-corner={touchCornerAt(heroOnScreen)}>{touchControls}</div>
      {play.rivals && <RivalNames rivals={play.rivals} view={view} />}
      {play.tellsOpening && (
        <p class="unseen">
          {campaign.pack.story?.map((line) => packText(campaign.pack, line)).join(' ')}
        </p>
      )}
      <div class="hud" data-hero-side={heroOnScreen.x < innerWidth / 2 ? 'left' : 'right'}>
        {items}
        <Times session={session} showsGhost={saves.settings.value.ghost} />
        {pauseButton}
      </div>
      <LevelTitle
        session={session}
        name={campaign.levelText(play.level, play.level.name)}
        input={input}
        hero={heroOnScreen}
      />
      <div aria-live="polite">
        {isStuck && (
          <SignBubble
            text={GAME_TEXT.stranded}
            at={view.toScreen({ x: view.hero.x, y: view.hero.y - 1 })}
            input={input}
          />
        )}
        {sign && !isStuck && (
          <SignBubble
            key={sign.text}
            text={campaign.levelText(play.level, sign.text)}
            at={view.toScreen(sign)}
            input={input}
          />
        )}
      </div>
    </>
  );
}
