import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { defaultsOf } from '../../level/fields.ts';
import { pictureUrl } from '../../view/art/picture.ts';
import type { LevelPiece } from '../model/piece.ts';

export function usePicture({ blueprint, overrides }: LevelPiece): string {
  return useMemo(
    () => pictureUrl(blueprint.kind, { fields: { ...defaultsOf(blueprint.fields), ...overrides } }),
    [blueprint, JSON.stringify(overrides)],
  );
}

export function Picture({ piece }: { piece: LevelPiece }): VNode {
  return <img class="piece-picture" src={usePicture(piece)} alt="" draggable={false} />;
}
