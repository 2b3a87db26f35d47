import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { World } from '../ecs/world.ts';
import { heroOf } from '../game/hero/hero.ts';
import { Things } from '../game/thing.ts';

function tidy(key: string, value: unknown): unknown {
  if (key === 'blueprint' || key === 'outline') return undefined;
  return typeof value === 'number' ? Number(value.toFixed(3)) : value;
}

/** The components of one entity that is awake, as they change. */
export function Inspector({ world }: { world: World }): JSX.Element {
  const [chosen, choose] = useState<number>();
  const shown = chosen ?? heroOf(world).entity;
  return (
    <>
      <select
        aria-label="Entity"
        value={shown}
        onChange={(event) => choose(Number(event.currentTarget.value))}
      >
        {world.queryAwake(Things).map(({ entity, thing }) => (
          <option key={entity} value={entity}>
            {entity} {thing.kind} at {thing.x},{thing.y}
          </option>
        ))}
      </select>
      {world.inspect(shown).map(({ type: component, value }) => (
        <p key={component.label}>
          <b>{component.label}</b> {JSON.stringify(value, tidy, 1).replace(/["{}]/g, '')}
        </p>
      ))}
    </>
  );
}
