import { SERVICE_WORKER } from '../../campaign/offline-files.ts';
import type { Uses } from '../../scenes/services.ts';
import type { ScreenStack } from '../screen-stack.ts';

/** After the engine has started. By then the first level has all that it needs. */
const PRECACHE_DELAY_MS = 5000;
/** Screens that hold nothing that a reload would lose. */
const BETWEEN_LEVELS = ['menu', 'levels'];
/** The history entry's state, while a release takes over on the map. */
const ON_MAP = 'on-map';

/** itch.io puts each upload under a new path, where a cache would never be used again. */
const isSelfHosted = (): boolean => window === top && !location.hostname.endsWith('.itch.zone');

const ignore = (): void => undefined;

/** Caches the whole game, and lets a new release take over when the player is between levels. */
export function keepOffline(services: Uses<'saves' | 'packs'>, screens: ScreenStack): void {
  // There is no `serviceWorker` on a page that is not secure.
  const workers = isSelfHosted() && (navigator.serviceWorker as ServiceWorkerContainer | undefined);
  if (!workers) return;
  if (history.state === ON_MAP) {
    history.replaceState(null, '');
    screens.go('levels');
  }
  // A refusal, or no network, leaves the game as it was.
  const register = (): void =>
    void workers.register(SERVICE_WORKER, { updateViaCache: 'none' }).catch(ignore);
  setTimeout(register, PRECACHE_DELAY_MS);
  void workers.ready.then((registration) => followReleases(registration, services, screens));
}

function followReleases(
  registration: ServiceWorkerRegistration,
  { saves, packs }: Uses<'saves' | 'packs'>,
  screens: ScreenStack,
): void {
  let hasUnsaved = false;
  saves.onTrouble((trouble) => (hasUnsaved ||= trouble.startsWith('cannot-save')));
  const canReload = (): boolean =>
    BETWEEN_LEVELS.includes(screens.current ?? '') &&
    packs.current === packs.home &&
    !hasUnsaved &&
    !document.querySelector('dialog[open]');

  function reloadOnceActive(this: ServiceWorker): void {
    if (this.state !== 'activated') return;
    if (screens.current === 'levels') history.replaceState(ON_MAP, '');
    location.reload();
  }

  async function offerTakeOver(): Promise<void> {
    // The menu is also passed through on the way to other screens.
    await screens.settled();
    const { waiting } = registration;
    if (!waiting || !canReload()) return;
    waiting.addEventListener('statechange', reloadOnceActive);
    waiting.postMessage('take over');
  }

  const watchInstall = (): void =>
    registration.installing?.addEventListener('statechange', () => void offerTakeOver());
  registration.addEventListener('updatefound', watchInstall);
  screens.changed.add(() => {
    if (canReload() && navigator.onLine) registration.update().catch(ignore);
    void offerTakeOver();
  });
  watchInstall();
  void offerTakeOver();
}
