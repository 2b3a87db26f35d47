import type { Inbox } from '../ecs/event.ts';
import type { Resource } from '../ecs/resource.ts';
import type { World } from '../ecs/world.ts';
import { Button, type Buttons } from '../game/buttons.ts';
import { Cued, type Cue } from '../game/cues.ts';
import { hasAssists, type Party } from '../game/players.ts';
import { Progress } from '../game/progress.ts';
import { Attempt } from '../replay/attempt.ts';
import { Ghost } from './ghost.ts';
import type { AttemptResult, Play } from './play.ts';

type ProgressSoFar = typeof Progress extends Resource<infer Value> ? Value : never;

/** How long the victory or last death is shown before the next screen. */
const CLOSING_TICKS = 70;

/** `waiting`: new or resumed, and held until a button is pressed. `closing`: won or lost, and still seen. */
type SessionPhase = 'waiting' | 'playing' | 'closing' | 'closed';

/** Inputs that crashed the game once would crash it at every return, so they are given up. */
function resume({ level, resumeFrom }: Play): Attempt | undefined {
  try {
    return resumeFrom && Attempt.resume(level, resumeFrom);
  } catch {
    return undefined;
  }
}

/** One attempt from start to result, with its ghost. It knows nothing of screens or devices. */
export class Session {
  readonly attempt: Attempt;
  readonly ghost: Ghost | undefined;
  readonly cues: Inbox<Cue>;
  phase: SessionPhase = 'waiting';
  /** Whether a button has been pressed. Until then there is nothing worth keeping. */
  hasBegun: boolean;

  private ticksStepped: number;
  private closingTicks = 0;
  private owedButtons: Buttons = 0;

  /** `onResult` is called once, in the tick that wins or takes the last life. */
  constructor(
    readonly play: Play,
    party: Party,
    private readonly onResult: (result: AttemptResult) => void,
  ) {
    const { level } = play;
    const resumed = resume(play);
    this.attempt = resumed ?? new Attempt(level, party, play.rules);
    this.cues = this.world.subscribe(Cued);
    this.world.observe(Cued, (_, { name, kind }) => {
      if (name === 'sign' && kind === 'friend') play.meetFriend?.();
    });
    this.hasBegun = resumed !== undefined;
    this.ticksStepped = this.progress.tick;

    const rival = play.rival?.();
    this.ghost = rival && new Ghost(level, rival);
    this.ghost?.stepTo(this.ticksStepped);
  }

  get world(): World {
    return this.attempt.world;
  }

  get progress(): Readonly<ProgressSoFar> {
    return this.world.resource(Progress);
  }

  get hasEnded(): boolean {
    return this.phase === 'closing' || this.phase === 'closed';
  }

  get livesLeft(): number | undefined {
    const { lives } = this.play;
    return lives === undefined ? undefined : Math.max(0, lives - this.progress.deaths);
  }

  /** In ticks, at the last checkpoint. Negative is ahead. */
  get ghostDifference(): number | undefined {
    const { checkpoint } = this.progress;
    const reachedAt = this.attempt.splits.get(checkpoint);
    return reachedAt === undefined ? undefined : this.ghost?.differenceAt(checkpoint, reachedAt);
  }

  /** Goes through the recorded inputs like any other button, so the run still replays. */
  returnToCheckpoint(): void {
    this.owedButtons = Button.Retry;
  }

  tick(held: Buttons): void {
    const buttons = this.hasEnded ? 0 : held | this.owedButtons;
    this.owedButtons = 0;
    if (this.phase === 'waiting') {
      if (buttons === 0) return;
      this.phase = 'playing';
      this.hasBegun = true;
    }

    this.attempt.step(buttons);
    this.ghost?.stepTo(++this.ticksStepped);

    if (this.phase === 'playing' && (this.progress.won || this.livesLeft === 0)) this.end();
    else if (this.phase === 'closing' && ++this.closingTicks >= CLOSING_TICKS)
      this.phase = 'closed';
  }

  private end(): void {
    this.phase = 'closing';
    const { won, tick, deaths, coins, gems, secret } = this.progress;
    const assisted = hasAssists(this.attempt.party);
    this.onResult({
      won,
      ticks: tick,
      deaths,
      coins,
      gems,
      secret,
      assisted,
      run: this.attempt.toRun(),
    });
  }
}
