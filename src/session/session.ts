import type { Inbox } from '../ecs/event.ts';
import type { Resource } from '../ecs/resource.ts';
import type { World } from '../ecs/world.ts';
import { NO_ASSISTS } from '../game/assists.ts';
import { Button, buttonsOf, joinButtons, LEAVE, type Buttons } from '../game/buttons.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { Cued, type Cue } from '../game/cues.ts';
import { isPartnerIn } from '../game/party/drop-in.ts';
import { hasAssists, isTogether, type Party } from '../game/players.ts';
import { Progress } from '../game/progress.ts';
import { countKinds } from '../level/check.ts';
import type { Level } from '../level/level.ts';
import { Attempt } from '../replay/attempt.ts';
import { Ghost } from './ghost.ts';
import type { AttemptResult, Play } from './play.ts';

type ProgressSoFar = typeof Progress extends Resource<infer Value> ? Value : never;

/** How long the victory or last death is shown before the next screen. */
const CLOSING_TICKS = 70;

const STEERING = Button.Left | Button.Right;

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

/** A lone player's assists go to both of its heroes. */
const withHeroesFor = (level: Level, party: Party): Party =>
  level.players === 2 && party.players !== 2
    ? { ...party, partnerAssists: { ...party.assists, speed: 1 } }
    : party;

/** One attempt from start to result, with its ghosts. It knows nothing of screens or devices. */
export class Session {
  readonly attempt: Attempt;
  /** The race's, or else the one of the best run. */
  readonly ghosts: readonly Ghost[];
  readonly cues: Inbox<Cue>;
  phase: SessionPhase = 'waiting';
  /** Whether a button has been pressed. Until then there is nothing worth keeping. */
  hasBegun: boolean;

  /** Whose hero a lone player has, in a level that needs two. */
  steered: number | undefined;

  private ticksStepped: number;
  private closingTicks = 0;
  private queuedButtons = 0;
  /** Buttons that have been down since a switch of heroes. They were not meant for this one. */
  private heldOver: Buttons = 0;
  private lastHeld: Buttons = 0;
  private queuedPartnerButtons: Buttons = 0;

  /** `onResult` is called once, in the tick that wins or takes the last life. */
  constructor(
    readonly play: Play,
    party: Party,
    private readonly onResult: (result: AttemptResult) => void,
  ) {
    const { level } = play;
    const resumed = resume(play);
    this.attempt = resumed ?? new Attempt(level, withHeroesFor(level, party), play.rules);
    this.cues = this.world.subscribe(Cued);
    this.world.observe(Cued, (_, { name, kind }) => {
      if (name === 'sign' && kind === 'friend') play.meetFriend?.();
    });
    this.hasBegun = resumed !== undefined;
    this.ticksStepped = this.progress.tick;

    this.seat(party);

    const runs = play.rivals?.map(({ run }) => run) ?? [
      play.rival?.(isTogether(level, this.attempt.party)),
    ];
    this.ghosts = runs.flatMap((run) => (run ? new Ghost(level, run) : []));
    for (const ghost of this.ghosts) ghost.stepTo(this.ticksStepped);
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
    return lives === undefined ? undefined : Math.max(0, lives - this.attempt.livesLost);
  }

  /** In ticks, at the last checkpoint. Negative is ahead. */
  get ghostDifference(): number | undefined {
    const { checkpoint } = this.progress;
    const reachedAt = this.attempt.splits.get(checkpoint);
    return reachedAt === undefined
      ? undefined
      : this.ghosts[0]?.differenceAt(checkpoint, reachedAt);
  }

  /** Goes through the recorded inputs like any other button, so the run still replays. */
  returnToCheckpoint(): void {
    this.queuedButtons = this.forEveryHero(Button.Retry);
  }

  /** Follows who is playing now: player two may have joined or left. */
  seat({ players, partnerAssists = NO_ASSISTS }: Party): void {
    const { attempt } = this;
    const hasPartner = players === 2;
    if (attempt.level.players === 2) {
      this.steered = hasPartner ? undefined : (this.steered ?? 0);
      return;
    }
    if (hasPartner && attempt.party.players !== 2) attempt.expectPartner(partnerAssists);
    // Any button brings a hero in, and down does nothing else to one that floats.
    const change = hasPartner ? Button.Down : LEAVE;
    this.queuedPartnerButtons = hasPartner === isPartnerIn(this.world) ? 0 : change;
  }

  switchHero(): void {
    if (this.steered === undefined) return;
    this.steered = 1 - this.steered;
    this.heldOver = this.lastHeld & ~STEERING;
  }

  /** `held` has a byte for each player. */
  tick(held: number): void {
    const buttons = this.hasEnded ? 0 : this.inputFrom(held) | this.queuedButtons;
    this.queuedButtons = 0;
    if (this.phase === 'waiting') {
      if (buttons === 0) return;
      this.phase = 'playing';
      this.hasBegun = true;
    }

    this.attempt.step(buttons | joinButtons([0, this.queuedPartnerButtons]));
    this.queuedPartnerButtons = 0;
    this.ticksStepped++;
    for (const ghost of this.ghosts) ghost.stepTo(this.ticksStepped);

    if (this.phase === 'playing' && (this.progress.won || this.livesLeft === 0)) this.end();
    else if (this.phase === 'closing' && ++this.closingTicks >= CLOSING_TICKS)
      this.phase = 'closed';
  }

  private forEveryHero(buttons: Buttons): number {
    return joinButtons([buttons, isPartnerIn(this.world) ? buttons : 0]);
  }

  private inputFrom(held: number): number {
    const own = buttonsOf(held, 0);
    if (this.steered === undefined) return this.attempt.party.players === 2 ? held : own;
    this.lastHeld = own;
    this.heldOver &= own;
    const fresh = own & ~this.heldOver;
    // A lone player who gives up wants the puzzle put back, which takes both heroes down.
    return (
      joinButtons(this.steered === 0 ? [fresh] : [0, fresh]) | this.forEveryHero(own & Button.Retry)
    );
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
      untimed: secret && 'flag' in countKinds(this.attempt.level, CATALOGUE),
      assisted,
      livesLost: this.attempt.livesLost,
      together: isTogether(this.attempt.level, this.attempt.party),
      run: this.attempt.toRun(),
    });
  }
}
