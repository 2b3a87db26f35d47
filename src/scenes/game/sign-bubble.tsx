import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Input } from '../../input/input.ts';
import type { Point } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import { Prompt } from '../prompt.tsx';

/** In CSS pixels. */
const MARGIN = 8;

interface SignBubbleProps {
  text: string;
  /** The sign's top, on screen. */
  at: Point;
  input: Input;
}

export function SignBubble({ text, at, input }: SignBubbleProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const { offsetWidth = 0, offsetHeight = 0 } = element.current ?? {};
    setSize({ width: offsetWidth, height: offsetHeight });
  }, [input.device, innerWidth]);

  const left = Math.round(clamp(at.x - size.width / 2, MARGIN, innerWidth - size.width - MARGIN));
  const top = Math.round(Math.max(at.y - size.height, MARGIN));
  return (
    <div ref={element} class="sign" style={{ translate: `${left}px ${top}px` }}>
      <p style={{ '--tail': `${Math.round(at.x - left)}px` }}>
        <Prompt text={text} input={input} />
      </p>
    </div>
  );
}
