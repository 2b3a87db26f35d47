import type { PrefixedStorage } from './prefixed-storage.ts';

const KEY = 'auto-quality';

/** The step at which automatic quality last settled. It suits only this device, so no save file has it. */
export class DeviceQuality {
  constructor(private readonly storage: PrefixedStorage) {}

  get step(): number {
    return Number(this.storage.read(KEY) ?? 0);
  }

  /** Losing it costs a second of slow frames, which is not worth a warning. */
  set step(step: number) {
    if (step !== this.step) this.storage.write(KEY, String(step));
  }
}
