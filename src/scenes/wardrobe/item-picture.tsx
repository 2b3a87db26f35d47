import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Slot } from '../../replay/outfit.ts';
import { figure } from '../../view/art/figure.ts';
import { drawCollar, drawScarfTail } from '../../view/art/hero/scarf.ts';
import { LookState } from '../../view/art/look.ts';
import { pennantWorn } from '../../view/art/objects/pennant.ts';
import { costumeOf } from '../../view/art/outfits/costume-of.ts';
import { figureOf, spriteUrl } from '../../view/art/picture.ts';

const BARE_HEAD = { left: -42, top: -112, right: 42, bottom: -28 };

function urlOf(slot: Slot, name: string | undefined): string {
  const model = Object.assign(new LookState(), { costume: costumeOf({ [slot]: name }), time: 0.3 });
  const { hat } = model.costume;
  if (slot === 'pennant') return spriteUrl(pennantWorn(model).cloth);
  if (slot === 'hat')
    return hat
      ? spriteUrl(figure((pen) => hat(pen, 0, 0)))
      : spriteUrl(figureOf('hero'), BARE_HEAD);
  return spriteUrl(
    figure((pen) => {
      drawScarfTail(pen.save().move(-10, 2).turn(-0.45), model);
      drawCollar(pen.restore(), model, 0);
    }),
  );
}

/** Without a name, it shows the slot's usual look. */
export function ItemPicture({ slot, name }: { slot: Slot; name?: string }): VNode {
  return <img src={useMemo(() => urlOf(slot, name), [slot, name])} alt="" draggable={false} />;
}
