import type { MoodName } from '../../level/dressing/styles.ts';
import { lerp } from '../geometry.ts';
import { channelsOf } from '../mesh/colour.ts';
import type { Grade } from '../mesh/grade.ts';
import { MOOD_LOOKS, type Mood } from '../themes/moods.ts';

/** Seconds in which one mood gives way to another. */
const FADE_SECONDS = 0.9;
/** The parallax of the nearest band of a backdrop. */
const NEAREST = 0.4;

/** The mood of the moment, which fades from one place's to the next, as grades for each depth. */
export class Atmosphere {
  private weights = new Map<Mood, number>([[MOOD_LOOKS.plain, 1]]);
  private readonly grades = new Map<number | string, Grade>();

  /** With endless `seconds`, it changes at once. */
  approach(name: MoodName, seconds: number): void {
    const mood = MOOD_LOOKS[name];
    const weight = this.weights.get(mood) ?? 0;
    if (weight === 1) return;
    const raised = Math.min(1, weight + seconds / FADE_SECONDS);
    const rest = (1 - raised) / (1 - weight);
    const others = [...this.weights].map(([other, share]) => [other, share * rest] as const);
    this.weights = new Map([...(rest > 0 ? others : []), [mood, raised]]);
    this.grades.clear();
  }

  /** How much there is of something, over the moods that are present. */
  amount(of: (mood: Mood) => number | undefined): number {
    let sum = 0;
    for (const [mood, weight] of this.weights) sum += (of(mood) ?? 0) * weight;
    return sum;
  }

  /** For a band of the backdrop at this parallax, for walls and props, or for the terrain. */
  gradeAt(depth: number | 'behind' | 'ground'): Grade {
    const grade = this.grades.get(depth) ?? this.blend(depth);
    this.grades.set(depth, grade);
    return grade;
  }

  private blend(depth: number | 'behind' | 'ground'): Grade {
    const isBand = typeof depth === 'number';
    const shareOf = ({ shares: [sky, band, wall] }: Mood): number => {
      if (!isBand) return depth === 'behind' ? wall : 0;
      return lerp(sky, band, Math.sqrt(Math.min(1, depth / NEAREST)));
    };
    const share = this.amount(shareOf);
    const channels = (of: (mood: Mood, channel: number) => number): number[] =>
      [0, 1, 2].map((channel) => this.amount((mood) => of(mood, channel)));
    // The horizon is a quarter of the way up the canvas. A mood without haze has no say in the haze's colour.
    const haze = (topShare: number, footShare: number): number[] =>
      channels((mood, channel) => {
        const [top = 0, foot = 0] = mood.haze.map((colour) => channelsOf(colour)[channel]);
        return ((top * topShare + foot * footShare) * shareOf(mood)) / (share || 1);
      });
    const light = isBand ? 0 : depth === 'behind' ? 1 : 2;
    return {
      tint: [
        ...channels((mood, channel) => channelsOf(mood.light[light])[channel] ?? 1),
        isBand ? this.amount(({ grey }) => grey) : 0,
      ],
      haze: [...haze(1 / 3, 2 / 3), share],
      hazeSlope: [...haze(2 / 3, -2 / 3), isBand ? 0 : this.amount(({ lamps }) => lamps)],
    };
  }
}
