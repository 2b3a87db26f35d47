import { Fragment, render, type VNode } from 'preact';
import { COMMON_TEXT } from '../text/common.ts';
import { FocusHint } from './focus-hint.tsx';
import { Button } from './widgets/button.tsx';
import { Dialog } from './widgets/dialog.tsx';

export interface ToastAction {
  readonly label: string;
  readonly run: () => void;
}

/** The screen under the dialogs. */
interface Beneath {
  /** Called before a dialog opens, so that no game runs on behind it. */
  interrupt(): void;
  /** A screen that opened behind a dialog could not take the focus then. */
  focus(): void;
}

const TOAST_MS = 4000;
const TOAST_WITH_ACTION_MS = 10_000;
const MAX_TOASTS = 3;

/** Messages and dialogs that belong to no one screen, and outlive a change of screen. */
export class Notices {
  private readonly toasts = new Map<number, VNode>();
  private readonly dialogs = new Map<number, VNode>();
  private nextId = 0;
  private closeError: (() => void) | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly beneath: Beneath,
  ) {
    this.draw();
  }

  get hasDialog(): boolean {
    return this.dialogs.size > 0;
  }

  toast(text: string, action?: ToastAction): void {
    const close = this.add(this.toasts, (dismiss) => (
      <div class="toast">
        <span>{text}</span>
        {action && (
          <Button
            size="small"
            tone="gold"
            onClick={() => {
              dismiss();
              action.run();
            }}
          >
            {action.label}
          </Button>
        )}
      </div>
    ));
    setTimeout(close, action ? TOAST_WITH_ACTION_MS : TOAST_MS);
  }

  /** Returns the function that closes it, which `build` is also given. */
  dialog(build: (close: () => void) => VNode): () => void {
    this.beneath.interrupt();
    return this.add(this.dialogs, build);
  }

  /** It takes the place of the error before it. */
  error(title: string, message: string): void {
    this.dismissError();
    this.closeError = this.dialog((close) => (
      <Dialog
        alert
        title={title}
        onClose={close}
        footer={
          <Button tone="primary" onClick={close}>
            {COMMON_TEXT.ok}
          </Button>
        }
      >
        <p class="message">{message}</p>
      </Dialog>
    ));
  }

  dismissError(): void {
    this.closeError?.();
  }

  private add(list: Map<number, VNode>, build: (close: () => void) => VNode): () => void {
    const id = this.nextId++;
    const close = (): void => {
      if (!list.delete(id)) return;
      this.draw();
      if (list === this.dialogs && document.activeElement === document.body) this.beneath.focus();
    };
    list.set(id, <Fragment key={id}>{build(close)}</Fragment>);
    this.draw();
    return close;
  }

  private draw(): void {
    render(
      <>
        <FocusHint />
        <div class="toasts" role="status">
          {[...this.toasts.values()].slice(-MAX_TOASTS)}
        </div>
        {[...this.dialogs.values()]}
      </>,
      this.root,
    );
  }
}
