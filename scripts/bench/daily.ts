import { buildDaily } from '../../src/solver/daily/daily.ts';
import { seedForDate } from '../../src/solver/daily/seed.ts';
import { median, type Figure } from './figure.ts';

const DAYS = 365;
const YEAR = 2027;

export function benchDaily(): Figure[] {
  const seconds: number[] = [];
  for (let day = 1; day <= DAYS; day++) {
    const seed = seedForDate(new Date(Date.UTC(YEAR, 0, day)));
    const start = performance.now();
    try {
      buildDaily(seed);
      seconds.push((performance.now() - start) / 1000);
    } catch (error) {
      console.error(`${seed}: ${(error as Error).message}`);
    }
  }
  return [
    {
      what: `days of ${YEAR} with a proven level`,
      measured: `${seconds.length}`,
      target: `${DAYS}`,
    },
    {
      what: 'median time to build and prove one',
      measured: `${median(seconds).toFixed(2)} s`,
      target: '2 s',
    },
    { what: 'longest', measured: `${Math.max(...seconds).toFixed(2)} s`, target: '' },
  ];
}
