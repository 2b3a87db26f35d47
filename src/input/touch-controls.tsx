import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Point } from '../level/level.ts';
import { INPUT_TEXT } from '../text/input.ts';
import { useStore, type Store } from '../ui/use-store.ts';
import type { Input } from './input.ts';
import { dragStick, steeringOf, type ThumbStick } from './thumb-stick.ts';
import './touch-controls.css';

/** How far the thumb moves for a full tilt, in CSS pixels at size 1. */
const REACH = 34;

interface TouchZoneProps {
  name: string;
  onDown(finger: number, at: Point): void;
  onMove?(finger: number, at: Point): void;
  onUp(finger: number): void;
  children: ComponentChildren;
}

/** An area that follows each finger from landing to lifting, even beyond its own edge. */
function TouchZone({ name, onDown, onMove, onUp, children }: TouchZoneProps): JSX.Element {
  const fingers = useRef(new Set<number>()).current;
  const [held, setHeld] = useState(false);
  const pointOf = (event: PointerEvent): Point => ({ x: event.clientX, y: event.clientY });

  const land = (event: PointerEvent): void => {
    if (event.pointerType === 'mouse') return;
    fingers.add(event.pointerId);
    setHeld(true);
    onDown(event.pointerId, pointOf(event));
  };
  const move = (event: PointerEvent): void => {
    if (fingers.has(event.pointerId)) onMove?.(event.pointerId, pointOf(event));
  };
  const lift = ({ pointerId }: PointerEvent): void => {
    if (fingers.delete(pointerId)) onUp(pointerId);
    setHeld(fingers.size > 0);
  };
  useEffect(() => () => fingers.forEach(onUp), []);

  return (
    <div
      class={`touch-${name}`}
      data-held={held}
      onPointerDown={land}
      onPointerMove={move}
      onPointerUp={lift}
      onPointerCancel={lift}
    >
      {children}
    </div>
  );
}

function Steering({ input, reach }: { input: Input; reach: number }): JSX.Element {
  const sticks = useRef(new Map<number, ThumbStick>()).current;
  const [shown, show] = useState<ThumbStick>();

  const steer = (finger: number, thumb: Point): void => {
    const stick = dragStick(sticks.get(finger) ?? { centre: thumb, thumb }, thumb, reach);
    sticks.set(finger, stick);
    input.touch(finger, steeringOf(stick, reach));
    show(stick);
  };
  const stop = (finger: number): void => {
    sticks.delete(finger);
    input.touch(finger, []);
    show(undefined);
  };

  const base = shown && { translate: `${shown.centre.x}px ${shown.centre.y}px` };
  const knob = shown && {
    translate: `${shown.thumb.x - shown.centre.x}px ${shown.thumb.y - shown.centre.y}px`,
  };
  return (
    <TouchZone name="steer" onDown={steer} onMove={steer} onUp={stop}>
      <div class={shown ? 'touch-stick touch-stick-held' : 'touch-stick'} style={base}>
        <div class="touch-knob" style={knob} />
      </div>
    </TouchZone>
  );
}

function TouchButton({
  input,
  action,
}: {
  input: Input;
  action: 'jump' | 'dash' | 'throw' | 'switch';
}): JSX.Element {
  return (
    <TouchZone
      name={action}
      onDown={(finger) => input.touch(finger, [action])}
      onUp={(finger) => input.touch(finger, [])}
    >
      <div class="touch-button">{INPUT_TEXT.touch[action]}</div>
    </TouchZone>
  );
}

interface TouchControlsProps {
  input: Input;
  settings: Store & { readonly value: { touch: { size: number; steerSide: 'left' | 'right' } } };
  /** Whether the hero can dash. */
  dash: boolean;
  /** Whether it has the pennant. */
  pennant: boolean;
  /** Whether there is another hero to switch to. */
  switches?: boolean;
}

/** One half of the screen steers and the other jumps. Unseen, it still takes the first touch. */
export function TouchControls({
  input,
  settings,
  dash,
  pennant,
  switches,
}: TouchControlsProps): JSX.Element {
  const { size, steerSide } = useStore(settings).value.touch;
  const { device } = useStore(input);
  return (
    <div
      class="touch-controls"
      aria-hidden="true"
      data-shown={device === 'touch'}
      data-steer={steerSide}
      style={{ '--touch-size': size }}
      // Safari's magnifier and double-tap zoom heed no style: only this stops them.
      onTouchStart={(event) => event.preventDefault()}
    >
      <Steering input={input} reach={REACH * size} />
      <TouchButton input={input} action="jump" />
      {dash && <TouchButton input={input} action="dash" />}
      {pennant && <TouchButton input={input} action="throw" />}
      {switches && <TouchButton input={input} action="switch" />}
    </div>
  );
}

/** In CSS pixels: about as far from a bottom corner as the controls reach. */
const CORNER = { width: 210, height: 200 };

/** The bottom corner whose controls would cover a point. An ancestor's `data-hero-corner` fades them. */
export function touchCornerAt({ x, y }: Point): 'left' | 'right' | undefined {
  const width = Math.min(CORNER.width, innerWidth / 2);
  if (y < innerHeight - CORNER.height) return undefined;
  if (x < width) return 'left';
  return x > innerWidth - width ? 'right' : undefined;
}
