import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import {
  actionsIn,
  DEFAULT_BINDINGS,
  deviceOf,
  findConflicts,
  rebind,
  type Action,
  type Scheme,
} from '../../input/bindings.ts';
import { INPUT_TEXT } from '../../text/input.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { classes } from '../../ui/widgets/classes.ts';
import { Icon } from '../../ui/widgets/icon.tsx';
import { KeyName } from '../../ui/widgets/keycap.tsx';
import type { Uses } from '../services.ts';
import { useSettings } from './use-settings.ts';
import { SETTINGS_TEXT as TEXT } from '../../text/settings.ts';

const SLOTS = [0, 1];

interface BindingTableProps {
  services: Uses<'saves' | 'input'>;
  scheme: Scheme;
}

export function BindingTable({ services, scheme }: BindingTableProps): VNode {
  const device = deviceOf(scheme);
  const input = useStore(services.input);
  const [{ bindings }, change] = useSettings(services.saves);
  const [awaited, setAwaited] = useState<{ action: Action; slot: number }>();
  const [isRefused, setRefused] = useState(false);
  const conflicts = findConflicts(bindings, scheme);

  useLayoutEffect(() => {
    if (!awaited) return;
    const { action, slot } = awaited;
    const cancel = input.capture({
      device,
      done(control) {
        if (control) change({ bindings: rebind(bindings, scheme, action, slot, control) });
        setAwaited(undefined);
      },
      refuse: () => setRefused(true),
    });
    return () => {
      cancel();
      setRefused(false);
    };
  }, [awaited]);

  const reset = (): void => {
    setAwaited(undefined);
    change({ bindings: { ...bindings, [scheme]: DEFAULT_BINDINGS[scheme] } });
  };

  const slotButton = (action: Action, slot: number): VNode => {
    const control = bindings[scheme][action][slot];
    const name = control && input.controlLabel(device, control);
    const isAwaited = awaited?.action === action && awaited.slot === slot;
    const shown = isAwaited ? TEXT.press[device] : name;
    const hasConflict = control !== undefined && conflicts.has(control);
    return (
      <Button
        size="small"
        class={classes(hasConflict && 'binding-conflict', !shown && 'binding-empty')}
        icon={hasConflict && !isAwaited ? 'warning' : undefined}
        label={TEXT.binding({
          action: INPUT_TEXT.actions[action],
          slot: slot + 1,
          control: shown ?? TEXT.unbound,
        })}
        pressed={isAwaited}
        onClick={() => setAwaited(isAwaited ? undefined : { action, slot })}
      >
        <KeyName label={shown ?? '+'} />
      </Button>
    );
  };

  return (
    <>
      <div class="bindings">
        {actionsIn(scheme).map((action) => (
          <div key={action}>
            <span>{INPUT_TEXT.actions[action]}</span>
            {SLOTS.map((slot) => slotButton(action, slot))}
          </div>
        ))}
      </div>
      <div class="bindings-foot">
        <div role="alert">
          {isRefused && (
            <p>
              <Icon name="warning" />
              {TEXT.modifier}
            </p>
          )}
          {[...conflicts].map(([control, actions]) => (
            <p key={control}>
              <Icon name="warning" />
              {TEXT.conflict({
                control: input.controlLabel(device, control),
                actions: actions.map((action) => INPUT_TEXT.actions[action]),
              })}
            </p>
          ))}
        </div>
        <Button size="small" icon="retry" onClick={reset}>
          {TEXT.resetControls}
        </Button>
      </div>
    </>
  );
}
