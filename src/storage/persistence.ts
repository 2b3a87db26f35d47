// How long the browser keeps what is stored.

interface StorageEnvironment {
  navigator: Pick<Navigator, 'userAgent'>;
  location: { hostname: string; ancestorOrigins?: Iterable<string> };
}

/**
 * WebKit, which is every browser on iOS, and Brave keep a frame's storage only in memory when the
 * page is another site's. It works like any other until then, so no feature test can tell.
 */
export function isStorageTemporary({ navigator, location }: StorageEnvironment = window): boolean {
  const { userAgent } = navigator;
  const isWebKit = userAgent.includes('AppleWebKit/') && !userAgent.includes('Chrome/');
  const isOtherSite = (origin: string): boolean =>
    origin.replace(/^\w+:\/\/|:\d+$/g, '') !== location.hostname;
  const isInOtherSite = [...(location.ancestorOrigins ?? [])].some(isOtherSite);
  return isInOtherSite && (isWebKit || 'brave' in navigator);
}

/** Asks the browser not to clear the save when it wants room. Firefox asks the player in turn. */
export function requestPersistence(): void {
  // There is no `storage` on a page that is not secure, and a refusal leaves things as they were.
  navigator.storage?.persist?.().catch(() => undefined);
}
