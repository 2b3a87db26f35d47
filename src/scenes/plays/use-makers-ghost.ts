import { useEffect, useState } from 'preact/hooks';
import type { PackLevel } from '../../campaign/pack.ts';
import type { Run } from '../../replay/run.ts';
import type { Uses } from '../services.ts';
import { makersGhost } from './makers-ghost.ts';

/** The maker's ghost of a level, once it has been earned and fetched. */
export function useMakersGhost(
  services: Uses<'saves' | 'campaign'>,
  entry: PackLevel,
): Run | undefined {
  const [fetched, setFetched] = useState<{ entry: PackLevel; ghost: Run | undefined }>();
  useEffect(() => {
    let isWanted = true;
    void makersGhost(services, entry).then((ghost) => isWanted && setFetched({ entry, ghost }));
    return () => void (isWanted = false);
  }, [entry]);
  return fetched?.entry === entry ? fetched.ghost : undefined;
}
