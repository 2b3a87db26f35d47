import { tag } from '../../ecs/component.ts';

/** Breaks the breakable blocks that it runs into at speed. For anything with a `Motion` or a `Rigid`. */
export const Smashes = tag('Smashes');
