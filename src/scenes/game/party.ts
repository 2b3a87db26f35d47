import type { Party } from '../../game/players.ts';
import type { Play } from '../../session/play.ts';
import type { Uses } from '../services.ts';

/** Who is at the controls now, with the assists that they have asked for. */
export function seatedParty({ saves, input }: Uses<'saves' | 'input'>, play: Play): Party {
  const { assists, partnerAssists } = saves.settings.value;
  if (input.players === 1 || play.isSolo) return { assists };
  return { players: 2, assists, partnerAssists: { ...partnerAssists, speed: 1 } };
}
