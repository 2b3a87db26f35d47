import { openArchive, type PackArchive } from '../../campaign/pack-archive.ts';
import type { Uses } from '../services.ts';

/** Makes it the pack that the menus show, until the player goes back or the page is closed. */
export function playPack(
  { packs, router }: Uses<'packs' | 'router'>,
  archive: PackArchive,
  screen: 'menu' | 'levels',
): void {
  packs.current = openArchive(archive);
  router.go(screen);
}

/** The editor takes a copy of it instead. */
export function openPack(services: Uses<'packs' | 'router'>, archive: PackArchive): void {
  if (services.router.current === 'editor') services.router.go('editor', { pack: archive });
  else playPack(services, archive, 'menu');
}
