import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Input } from '../../input/input.ts';
import { INPUT_TEXT } from '../../text/input.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { classes } from '../../ui/widgets/classes.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { Keycap } from '../../ui/widgets/keycap.tsx';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { Prompt } from '../prompt.tsx';
import { TOGETHER_TEXT as TEXT } from '../../text/together.ts';
import './together.css';

const SHOWN_ACTIONS = ['left', 'right', 'jump', 'throw', 'dash'] as const;

function Seat({ input, player }: { input: Input; player: 0 | 1 }): VNode {
  const isTaken = player < input.players;
  return (
    <section class={classes('seat', !isTaken && 'seat-empty')}>
      <KindPicture
        kind={player === 0 ? 'hero' : 'partner'}
        state={input.players === 2 ? 'cheer' : 'idle'}
      />
      <h3>{TEXT.names[player]}</h3>
      {isTaken ? (
        <dl>
          {SHOWN_ACTIONS.map((action) => (
            <div key={action}>
              <dt>{INPUT_TEXT.actions[action]}</dt>
              <dd>
                <Keycap label={input.label(action, player)} />
              </dd>
            </div>
          ))}
        </dl>
      ) : (
        <p>
          <Prompt text={TEXT.join} input={input} player={1} />
        </p>
      )}
    </section>
  );
}

interface JoinDialogProps {
  input: Input;
  onShown: (isShown: boolean) => void;
  onClose: () => void;
}

export function JoinDialog({ input, onShown, onClose }: JoinDialogProps): VNode {
  const hasPartner = useStore(input).players === 2;
  useLayoutEffect(() => {
    onShown(true);
    return () => onShown(false);
  }, []);

  const footer = (
    <>
      <Button tone="primary" icon="check" autofocus onClick={onClose}>
        {TEXT.done}
      </Button>
      <Button disabled={!hasPartner} onClick={() => input.dismissPartner()}>
        {TEXT.dismiss}
      </Button>
    </>
  );
  return (
    <Dialog title={TEXT.title} onClose={onClose} footer={footer}>
      <div class="seats" aria-live="polite">
        <Seat input={input} player={0} />
        <Seat input={input} player={1} />
      </div>
      <p class="hint">{TEXT.tip}</p>
      {hasPartner && (
        <p class="hint">
          <Prompt text={TEXT.leave} input={input} player={1} />
        </p>
      )}
    </Dialog>
  );
}
