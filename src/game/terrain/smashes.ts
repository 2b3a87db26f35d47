import { tag } from '../../ecs/component.ts';

/** A body that breaks the breakable blocks that it rolls or falls into at speed. */
export const Smashes = tag('Smashes');
