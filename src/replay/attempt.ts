import type { World } from '../ecs/world.ts';
import type { Assists } from '../game/assists.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { activeHeroes } from '../game/hero/hero.ts';
import { expectPartner } from '../game/party/drop-in.ts';
import { partyFor, type Party } from '../game/players.ts';
import { Progress } from '../game/progress.ts';
import { LATEST_RULES } from '../game/rules/rulesets.ts';
import { createWorld, step } from '../game/simulation.ts';
import { hashLevel } from '../level/hash.ts';
import type { Level } from '../level/level.ts';
import { checkRunFits } from './play.ts';
import { blankInputs, MAX_TICKS, type Run } from './run.ts';

/** One go at a level, recorded as it is played. */
export class Attempt {
  readonly world: World;
  /** The tick at which each checkpoint was first reached, by `Progress.checkpoint`. */
  readonly splits = new Map<number, number>();
  party: Party;
  /** How often every hero has been down at once. */
  livesLost = 0;
  private readonly inputs: number[] = [];
  private readonly levelHash: string;

  constructor(
    readonly level: Level,
    party: Partial<Party> = {},
    private readonly rules = LATEST_RULES,
  ) {
    this.party = partyFor(level, party);
    this.world = createWorld(level, { ...this.party, rules });
    this.levelHash = hashLevel(level, CATALOGUE);
  }

  /** Plays a run to its end, and carries on recording from there. */
  static resume(level: Level, run: Run): Attempt {
    checkRunFits(run, level);
    const attempt = new Attempt(level, run, run.rules);
    for (const buttons of run.inputs) attempt.step(buttons);
    return attempt;
  }

  step(buttons: number): void {
    const progress = this.world.resource(Progress);
    // Recorded first, so that a run which makes the game throw includes the tick that did it.
    if (!progress.won && this.inputs.length < MAX_TICKS) this.inputs.push(buttons);
    const { deaths } = progress;
    step(this.world, buttons);
    if (progress.deaths > deaths && activeHeroes(this.world).length === 0 && !progress.won)
      this.livesLost++;
    const { checkpoint, tick } = progress;
    if (checkpoint >= 0 && !this.splits.has(checkpoint)) this.splits.set(checkpoint, tick);
  }

  /** Makes a lone player's attempt one for two, from player two's first button. */
  expectPartner(partnerAssists: Assists): void {
    this.party = { ...this.party, players: 2, partnerAssists, joinsLate: true };
    expectPartner(this.world, partnerAssists);
  }

  toRun(): Run {
    const inputs = blankInputs(this.party, this.inputs.length);
    inputs.set(this.inputs);
    return { rules: this.rules, level: this.levelHash, ...this.party, inputs };
  }
}
