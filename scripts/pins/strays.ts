import { rulesetOf } from '../../src/game/rules/rulesets.ts';
import type { Ruleset } from '../../src/game/rules/ruleset.ts';
import { createWorldUnder } from '../../src/game/simulation.ts';
import { checkRunFits } from '../../src/replay/play.ts';
import { readRun } from '../../src/replay/run-text.ts';
import { pathOf } from './path.ts';
import { levelOf, type Pin } from './pins.ts';

/** Names each pinned run that takes another path under these rules, and says where. */
export function* straysIn(
  pins: readonly Pin[],
  change = (rules: Ruleset) => rules,
): Generator<string> {
  for (const pin of pins) {
    const level = levelOf(pin);
    for (const { name, run: text, path } of pin.plays) {
      const run = readRun(text);
      checkRunFits(run, level);
      const played = pathOf(createWorldUnder(change(rulesetOf(run.rules)), level, run), run.inputs);
      const second = path.split(' ').findIndex((mark, index) => mark !== played[index]);
      if (second >= 0) yield `${pin.file ?? 'random'}, ${name}: in second ${second + 1}`;
    }
  }
}
