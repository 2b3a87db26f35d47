import type { VNode } from 'preact';
import { MAP_TEXT } from '../../text/map.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { progressOf } from '../plays/progress.ts';
import type { Uses } from '../services.ts';

/** Shows the coins to spend, and is gold while they would buy something. A pack with no shop has none. */
export function WardrobeButton({
  services,
}: {
  services: Uses<'router' | 'saves' | 'campaign'>;
}): VNode | null {
  const { pack, purse, affordableItems } = progressOf(services);
  if (pack.shop.length === 0) return null;
  return (
    <Button
      size="small"
      icon="hat"
      tone={affordableItems.length > 0 ? 'gold' : 'plain'}
      label={MAP_TEXT.wardrobe({ count: purse })}
      onClick={() => services.router.push('wardrobe')}
    >
      <span class="gems">
        <KindPicture kind="coin" />
        {purse}
      </span>
    </Button>
  );
}
