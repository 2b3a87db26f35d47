import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { ShopItem } from '../../campaign/pack.ts';
import { SLOTS, type ItemName, type Slot } from '../../replay/outfit.ts';
import { WARDROBE_TEXT as TEXT } from '../../text/wardrobe.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { classes } from '../../ui/widgets/classes.ts';
import { Icon } from '../../ui/widgets/icon.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { PanelScene } from '../panel-scene.ts';
import { progressOf } from '../plays/progress.ts';
import type { Uses } from '../services.ts';
import { ItemPicture } from './item-picture.tsx';
import { Preview } from './preview.tsx';
import './wardrobe.css';

type WardrobeServices = Uses<'saves' | 'campaign' | 'audio'>;

/** Without an item, it is the slot's usual look. */
interface Choice {
  readonly slot: Slot;
  readonly item?: ShopItem;
}

const nameOf = ({ slot, item }: Choice): string =>
  item ? TEXT.names[item.name as ItemName] : TEXT.usual[slot];

/** Moving to a thing tries it on. Pressing it wears it, or, if it is for sale, leads to the Buy button. */
function Wardrobe({ services, onBack }: { services: WardrobeServices; onBack: () => void }): VNode {
  const { saves, audio } = services;
  const { outfit } = useStore(saves.progress).value;
  const progress = progressOf(services);
  const { pack, purse, affordableItems } = progress;
  const first = affordableItems[0] ?? pack.shop[0];
  const [tried, tryOn] = useState<Choice>({ slot: first?.slot ?? 'hat', item: first });
  const checkout = useRef<HTMLDivElement>(null);
  const shelves = useRef<HTMLDivElement>(null);

  const priceOf = ({ item }: Choice): number => (item && !progress.owns(item) ? item.price : 0);
  const isWorn = ({ slot, item }: Choice): boolean => outfit[slot] === item?.name;
  const press = (choice: Choice): void => {
    tryOn(choice);
    if (priceOf(choice) === 0) saves.wear(choice.slot, choice.item?.name);
    else if (choice.item === tried.item) checkout.current?.querySelector('button')?.focus();
  };
  const buy = ({ id, slot, name }: ShopItem): void => {
    shelves.current?.querySelector<HTMLElement>('[aria-current=true]')?.focus();
    saves.buy(id);
    saves.wear(slot, name);
    audio.playInterface('medal');
  };

  const tile = (choice: Choice): VNode => {
    const [price, isTried] = [
      priceOf(choice),
      choice.slot === tried.slot && choice.item === tried.item,
    ];
    return (
      <button
        key={choice.item?.id}
        type="button"
        class={classes('button button-plain wardrobe-item', price > purse && 'wardrobe-dear')}
        aria-label={price ? TEXT.forSale({ name: nameOf(choice), count: price }) : nameOf(choice)}
        aria-pressed={price ? undefined : isWorn(choice)}
        aria-current={isTried}
        data-autofocus={isTried ? '' : undefined}
        onFocus={() => tryOn(choice)}
        onClick={() => press(choice)}
      >
        <ItemPicture slot={choice.slot} name={choice.item?.name} />
        {price > 0 && <span class="tag">{price}</span>}
      </button>
    );
  };
  const shelf = (slot: Slot): VNode | false => {
    const items = pack.shop.filter((item) => item.slot === slot);
    return (
      items.length > 0 && (
        <div key={slot} class="wardrobe-shelf" role="group" aria-label={TEXT.slots[slot]}>
          {[undefined, ...items].map((item) => tile({ slot, item }))}
        </div>
      )
    );
  };

  const { item } = tried;
  const price = priceOf(tried);
  return (
    <Panel title={TEXT.title} onBack={onBack} wide class="wardrobe">
      <span class="chip wardrobe-purse" role="status" aria-label={TEXT.purse({ coins: purse })}>
        <KindPicture kind="coin" />
        {purse}
      </span>
      <div class="wardrobe-mirror">
        <Preview outfit={{ ...outfit, [tried.slot]: item?.name }} label={nameOf(tried)} />
        <h2>{nameOf(tried)}</h2>
        <div class="wardrobe-checkout" ref={checkout} aria-live="polite">
          {item && price > 0 && price <= purse ? (
            <Button tone="primary" size="small" onClick={() => buy(item)}>
              {TEXT.buy({ price })}
            </Button>
          ) : (
            <p class="hint">
              {price === 0 && <Icon name="check" />}
              {price > 0
                ? TEXT.short({ count: price - purse })
                : isWorn(tried)
                  ? TEXT.wearing
                  : TEXT.owned}
            </p>
          )}
        </div>
      </div>
      <div class="wardrobe-shelves" ref={shelves}>
        {SLOTS.map(shelf)}
      </div>
    </Panel>
  );
}

export class WardrobeScene extends PanelScene<'wardrobe', 'saves' | 'campaign' | 'audio'> {
  protected enter(): void {
    this.show(() => <Wardrobe services={this.services} onBack={() => this.back()} />);
  }
}
