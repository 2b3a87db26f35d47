import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { TOGETHER_TEXT as TEXT } from '../../text/together.ts';
import { topDialog } from '../../ui/focus.ts';
import { useStore } from '../../ui/use-store.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { loadCode } from '../loading.tsx';
import type { ScreenName } from '../screens.ts';
import type { Uses } from '../services.ts';

interface JoinButtonProps {
  services: Uses<'input' | 'router' | 'notices'>;
  /** The screen that it is on. */
  screen: ScreenName;
  size?: 'small';
}

/** While it is shown, player two can join or leave by pressing jump. It opens a dialog that says how. */
export function JoinButton({ services, screen, size }: JoinButtonProps): VNode {
  const { input, router, notices } = services;
  const { players } = useStore(input);
  const isAsking = useRef(false);

  useLayoutEffect(() => {
    let known = input.players;
    const stops = [
      input.invite(() => {
        if (topDialog()) return isAsking.current ? 'asked' : undefined;
        return router.current === screen ? 'open' : undefined;
      }),
      input.subscribe(() => {
        if (input.players !== known && !isAsking.current)
          notices.toast(known === 1 ? TEXT.joined : TEXT.left);
        known = input.players;
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);

  const ask = async (): Promise<void> => {
    const code = await loadCode(notices, () => import('./join-dialog.tsx'));
    if (!code) return;
    notices.dialog((close) => (
      <code.JoinDialog
        input={input}
        onShown={(isShown) => (isAsking.current = isShown)}
        onClose={close}
      />
    ));
  };

  return (
    <Button size={size} icon="two" pressed={players === 2} onClick={() => void ask()}>
      {TEXT.title}
    </Button>
  );
}
