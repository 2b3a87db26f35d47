// Opens what is dropped on the page, pasted into it, or given in its address.
import { isTextField } from '../../input/host-page.ts';
import { OPENING_TEXT } from '../../text/opening.ts';
import type { OpeningServices } from '../services.ts';
import { openFiles } from './open-files.ts';
import { openText } from './open-text.ts';

/** Opens the share code in the address, if there is one. */
export function openLink(services: OpeningServices): void {
  const { hash, pathname, search } = location;
  if (!hash.startsWith('#pennant')) return;
  // Or a reload would start the level over, where it should resume it.
  history.replaceState(null, '', pathname + search);
  void openText(services, hash);
}

function watchDrops(services: OpeningServices): void {
  const { dataset } = document.body;
  const isOurs = ({ target, dataTransfer }: DragEvent): boolean =>
    !isTextField(target) || Boolean(dataTransfer?.types.includes('Files'));

  addEventListener('dragover', (event) => {
    if (!isOurs(event)) return;
    event.preventDefault();
    dataset.dragging = OPENING_TEXT.dropHere;
  });
  addEventListener('dragleave', () => delete dataset.dragging);
  addEventListener('drop', (event) => {
    delete dataset.dragging;
    if (event.defaultPrevented || !isOurs(event)) return;
    event.preventDefault();
    openTransfer(services, event.dataTransfer);
  });
}

function openTransfer(services: OpeningServices, transfer: DataTransfer | null): void {
  const files = [...(transfer?.files ?? [])];
  const text = transfer?.getData('text/plain');
  if (files.length > 0) void openFiles(services, files);
  else if (text) void openText(services, text);
}

export function listenForOpenRequests(services: OpeningServices): void {
  watchDrops(services);
  addEventListener('hashchange', () => openLink(services));
  addEventListener('paste', ({ target, clipboardData }) => {
    const isInMenu = services.router.current === 'menu' && !isTextField(target);
    if (isInMenu) openTransfer(services, clipboardData);
  });
}
