import { expect, it, vi } from 'vitest';
import { outputLatencyOf } from './latency.ts';

it('asks for the latency in any browser but Firefox', () => {
  const read = vi.fn(() => 0.04);
  const context = {
    get outputLatency() {
      return read();
    },
  };
  expect(outputLatencyOf(context, 'Gecko/20100101 Firefox/153.0')).toBe(0);
  expect(read).not.toHaveBeenCalled();
  expect(outputLatencyOf(context, '(KHTML, like Gecko) Chrome/140.0.0.0')).toBe(0.04);
});
