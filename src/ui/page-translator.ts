// A browser's translator puts nodes of its own in place of the page's text. Preact goes on writing
// to the old ones, so a translated text would never change again.
import { options, type ComponentChildren, type VNode } from 'preact';

/** Gives nothing if there is any element among the children. */
function textOf(children: ComponentChildren): string | undefined {
  const parts: unknown[] = [children].flat().filter((part) => part !== false && part !== undefined);
  const isText = parts.every((part) => typeof part === 'string' || typeof part === 'number');
  return isText && parts.length > 0 ? parts.join('') : undefined;
}

/** Writes a changed text into its element when Preact's own change has not shown. */
export function keepTranslatedTextLive(): void {
  const rendered = new WeakMap<Element, string>();
  const next = options.vnode;
  options.vnode = (vnode: VNode) => {
    const text = typeof vnode.type === 'string' && !vnode.ref && textOf(vnode.props.children);
    if (typeof text === 'string') {
      vnode.ref = (element: Element | null) => {
        if (!element || rendered.get(element) === text) return;
        rendered.set(element, text);
        if (element.textContent !== text) element.textContent = text;
      };
    }
    next?.(vnode);
  };
}
