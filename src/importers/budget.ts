import { InputError } from '../level/input-error.ts';
import { LIMITS, withCommas } from '../level/limits.ts';

/** Counts work that a small file can ask for a lot of, and refuses it past a limit. */
export class Budget {
  private spent = 0;

  constructor(
    private readonly limit: number,
    private readonly what: string,
    private readonly holder = 'map',
  ) {}

  spend(amount: number): void {
    this.spent += amount;
    if (this.spent <= this.limit) return;
    throw new InputError(
      `The ${this.holder} has more than the limit of ${withCommas(this.limit)} ${this.what}.`,
    );
  }
}

/** Enough to fill the largest level twice over. */
export const tileBudget = (): Budget => new Budget(2 * LIMITS.columns * LIMITS.rows, 'tiles');
