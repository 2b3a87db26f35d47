import type { VNode } from 'preact';
import { INPUT_TEXT } from '../text/input.ts';
import { isFramed } from './platform.ts';
import { useStore } from './use-store.ts';

const FOCUS = {
  subscribe(listener: () => void): () => void {
    const types = ['focus', 'blur', 'focusin'];
    for (const type of types) addEventListener(type, listener);
    return () => types.forEach((type) => removeEventListener(type, listener));
  },
};

/** WebKit gives a frame no keys until it is clicked, and any browser takes them back at a click outside. */
export function FocusHint(): VNode | null {
  useStore(FOCUS);
  if (!isFramed() || document.hasFocus()) return null;
  return <p class="focus-hint">{INPUT_TEXT.clickForKeys}</p>;
}
