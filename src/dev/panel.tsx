import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { World } from '../ecs/world.ts';
import { HeroTuning } from '../game/hero/tuning.ts';
import { Progress } from '../game/progress.ts';
import type { Controls } from './controls.ts';
import { Inspector } from './inspector.tsx';
import { timeSystems } from './profile.ts';

interface DevPanelProps {
  world: World;
  controls: Controls;
}

export function Panel({ world, controls }: DevPanelProps): JSX.Element {
  const toggle = (name: 'outlines' | 'paused'): JSX.Element => (
    <label>
      {name}
      <input
        type="checkbox"
        checked={controls[name]}
        onClick={() => (controls[name] = !controls[name])}
      />
    </label>
  );
  return (
    <aside class="dev-panel" data-own-keys>
      <b>tick {world.resource(Progress).tick}</b>
      {toggle('outlines')}
      {toggle('paused')}
      <button onClick={() => Object.assign(controls, { paused: true, steps: 1 })}>Step</button>
      <label>
        zoom
        <input
          type="range"
          min={0.2}
          max={4}
          step={0.1}
          value={controls.zoom}
          onInput={(event) => (controls.zoom = event.currentTarget.valueAsNumber)}
        />
      </label>
      <details>
        <summary>Entities</summary>
        <Inspector world={world} />
      </details>
      <details>
        <summary>Systems</summary>
        <Timings world={world} />
      </details>
      <details>
        <summary>Feel</summary>
        <Feel world={world} controls={controls} />
      </details>
    </aside>
  );
}

function Timings({ world }: { world: World }): JSX.Element {
  const [timings, setTimings] = useState<[string, number][]>([]);
  return (
    <>
      <button onClick={() => setTimings(timeSystems(world))}>Measure</button>
      {timings.map(([name, microseconds]) => (
        <label key={name}>
          {name} <output>{microseconds.toFixed(2)} µs</output>
        </label>
      ))}
    </>
  );
}

function Feel({ world, controls }: DevPanelProps): JSX.Element {
  const tune = (name: string, value: number): void => {
    if (value > 0) controls.tuning = { ...controls.tuning, [name]: value };
  };
  return (
    <>
      <p>A run played with other values will not replay.</p>
      {Object.entries(world.resource(HeroTuning)).map(([name, value]) => (
        <label key={name}>
          {name}
          <input
            type="number"
            step="any"
            defaultValue={value}
            onInput={(event) => tune(name, event.currentTarget.valueAsNumber)}
          />
        </label>
      ))}
    </>
  );
}
