/** Adds up the votes on one tile. */
import { IMPORT_NOTES as NOTES } from '../../../text/import-notes.ts';
import { NOTHING } from '../../options.ts';
import { leaveOut, type ItemGuess } from '../guess.ts';
import { blueprintNamed, GROUND } from '../meaning.ts';
import { PRIORS } from './priors.ts';
import type { Vote } from './tile-type.ts';

export const isFooting = (kind: string | undefined): boolean =>
  !['open', undefined].includes(blueprintNamed(kind)?.tile?.shape);

function winnerOf(votes: readonly Vote[]): Vote | undefined {
  const totalOf = ({ kind }: Vote): number =>
    votes.reduce((sum, vote) => sum + (vote.kind === kind ? vote.weight : 0), 0);
  return [...votes].sort((a, b) => totalOf(b) - totalOf(a) || b.weight - a.weight)[0];
}

/** Evidence that loses to a layer's name still casts doubt. */
export function judge(guess: ItemGuess, prior: Vote, evidence: readonly Vote[]): ItemGuess {
  const votes = evidence.filter(({ kind }) => prior.kind === GROUND || !isFooting(kind));
  const { kind, why } = winnerOf([prior, ...votes]) ?? prior;
  if (kind === NOTHING && prior.kind === GROUND) return leaveOut(guess, why, why);
  if (kind !== prior.kind) {
    return { ...guess, kind, doubt: why, name: `${guess.name} (${kind})`, sharedName: guess.name };
  }
  if (prior === PRIORS.likely) return { ...guess, kind, doubt: NOTES.why.likeliest };
  const rival = winnerOf(votes);
  const isContested = prior === PRIORS.named && rival && rival.kind !== GROUND;
  return isContested ? { ...guess, doubt: NOTES.why.contested({ why: rival.why }) } : guess;
}
