import type { Saves } from '../../storage/saves.ts';
import type { Settings } from '../../storage/settings.ts';
import { useStore } from '../../ui/use-store.ts';

/** The settings as they are, and a way to change some of them. */
export function useSettings({ settings }: Saves): [Settings, (change: Partial<Settings>) => void] {
  return [useStore(settings).value, (change) => settings.update((old) => ({ ...old, ...change }))];
}
