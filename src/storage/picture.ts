import * as v from 'valibot';

const Picture = v.object({
  // Never an address: an imported save must not make the game call another host.
  dataUrl: v.pipe(v.string(), v.regex(/^data:image\/(png|jpeg|webp);base64,[\w+/=]+$/)),
  use: v.picklist(['face', 'emblem']),
});
export type Picture = v.InferOutput<typeof Picture>;

export const PICTURE = {
  schema: v.nullable(Picture),
  initial: null,
  merge: (ours: Picture | null, theirs: Picture | null) => theirs ?? ours,
};
