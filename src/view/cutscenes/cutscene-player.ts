import type { MoodName } from '../../level/dressing/styles.ts';
import type { Pen } from '../art/pen.ts';
import type { Cutscene, CutsceneFrame } from './cutscene.ts';

/** Runs any number of cutscenes at once, each on its own clock. */
export class CutscenePlayer {
  private running: { readonly cutscene: Cutscene; seconds: number }[] = [];

  get mood(): MoodName | undefined {
    return this.running.map(({ cutscene, seconds }) => cutscene.moodAt?.(seconds)).find(Boolean);
  }

  start(cutscene: Cutscene): void {
    this.running.push({ cutscene, seconds: 0 });
  }

  clear(): void {
    this.running = [];
  }

  draw(pen: Pen, elapsed: number, frame: Omit<CutsceneFrame, 'seconds'>): void {
    for (const one of this.running) one.seconds += elapsed;
    this.running = this.running.filter(({ cutscene, seconds }) => seconds < cutscene.seconds);
    for (const { cutscene, seconds } of this.running) cutscene.draw(pen, { ...frame, seconds });
  }
}
