import { expect, it, vi } from 'vitest';
import { Keyboard } from './keyboard.ts';

vi.mock('./host-page.ts', () => ({ isTextField: () => false }));

function holdingRight() {
  const held = new Set<string>();
  const page = new EventTarget();
  const press = vi.fn((control: string) => Boolean(held.add(control)));
  new Keyboard({
    press,
    stillHeld: (control) => Boolean(held.add(control)),
    release: (control) => held.delete(control),
    shortcut: () => {},
  }).watch(page as Window);
  const send = (type: string, details = {}) =>
    page.dispatchEvent(Object.assign(new Event(type), details));
  send('keydown', { code: 'ArrowRight' });
  return { held, press, send };
}

it.each([
  ['contextmenu', {}],
  ['pointerdown', { pointerType: 'mouse' }],
  ['keydown', { code: 'AltLeft', altKey: true }],
  ['keydown', { code: 'MetaLeft', metaKey: true }],
  ['keydown', { code: 'KeyF', ctrlKey: true }],
  ['keydown', { code: 'F10' }],
  ['blur', {}],
  ['dragstart', {}],
  ['fullscreenchange', {}],
])('releases a held key at %s %j', (type, details) => {
  const { held, send } = holdingRight();
  expect(held).toContain('ArrowRight');
  send(type, details);
  expect(held).not.toContain('ArrowRight');
});

it('keeps a key held through other keys and a finger', () => {
  const { held, send } = holdingRight();
  send('keydown', { code: 'Space' });
  send('keyup', { code: 'Space' });
  send('pointerdown', { pointerType: 'touch' });
  expect([...held]).toEqual(['ArrowRight']);
});

it('holds a released key again when it repeats, without a second press', () => {
  const { held, press, send } = holdingRight();
  send('contextmenu');
  send('keydown', { code: 'ArrowRight', repeat: true });
  expect([...held]).toEqual(['ArrowRight']);
  expect(press).toHaveBeenCalledOnce();
  send('keyup', { code: 'ArrowRight' });
  expect([...held]).toEqual([]);
});
