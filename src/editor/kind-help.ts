import { translator } from '../text/i18n/translator.ts';

/** A build takes the lines out of the blueprints, and leaves their numbers: see `scripts/build/defer-help.ts`. */
const DEFERRED: readonly string[] = import.meta.env.DEFERRED_HELP ?? [];

/** The help of a kind or a field, as it is shown. */
export const helpOf = ({ help }: { readonly help: string }): string =>
  translator.translate('help', DEFERRED[Number(help)] ?? help);
