import * as v from 'valibot';
import { THEMES } from '../level/level.ts';
import { Count } from './numbers.ts';
import type { RecordKind } from './saved-value.ts';

const MyPackLevel = v.object({
  /** Players' records are saved under it. */
  id: v.string(),
  /** The id of one of My levels. */
  source: v.string(),
  isBranch: v.boolean(),
  /** That open it. */
  gems: Count,
});
export type MyPackLevel = v.InferOutput<typeof MyPackLevel>;

const MyPackWorld = v.object({
  name: v.string(),
  theme: v.picklist(THEMES),
  levels: v.array(MyPackLevel),
});
export type MyPackWorld = v.InferOutput<typeof MyPackWorld>;

const MyPack = v.object({
  id: v.string(),
  name: v.string(),
  author: v.string(),
  worlds: v.array(MyPackWorld),
  /** When, in milliseconds since 1970. */
  edited: Count,
});
/** A pack that is being put together in the editor. */
export type MyPack = v.InferOutput<typeof MyPack>;

export const MY_PACK: RecordKind<MyPack> = {
  schema: MyPack,
  merge: (ours, theirs) => (theirs.edited >= ours.edited ? theirs : ours),
};
