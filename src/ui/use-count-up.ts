import { useEffect, useState } from 'preact/hooks';
import { isMotionReduced } from './motion.ts';

const DURATION_MS = 700;

/** Goes from 0 to 1, fast and then slow, for numbers that tick up. */
export function useCountUp(): number {
  const [share, setShare] = useState(isMotionReduced() ? 1 : 0);
  useEffect(() => {
    if (share === 1) return;
    const start = performance.now();
    let frame = requestAnimationFrame(function count() {
      const left = Math.max(0, 1 - (performance.now() - start) / DURATION_MS);
      setShare(1 - left * left);
      if (left > 0) frame = requestAnimationFrame(count);
    });
    return () => cancelAnimationFrame(frame);
  }, []);
  return share;
}
