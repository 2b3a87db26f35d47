import type { VNode } from 'preact';
import { buttonsOf } from '../../game/buttons.ts';
import { hasAssists } from '../../game/players.ts';
import { buttonsForActions } from '../../input/action-buttons.ts';
import type { Level } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import { COMMON_TEXT } from '../../text/common.ts';
import { INPUT_TEXT } from '../../text/input.ts';
import { LEVEL_ACTION_TEXT } from '../../text/level-actions.ts';
import { formatTime } from '../../ui/format.ts';
import { Button, IconButton } from '../../ui/widgets/button.tsx';
import { classes } from '../../ui/widgets/classes.ts';
import { Select, Slider } from '../../ui/widgets/fields.tsx';
import { Keycap } from '../../ui/widgets/keycap.tsx';
import { InventoryCounts } from '../game/hud.tsx';
import { saveRun } from '../game/level-actions.tsx';
import { SPEEDS, type Transport } from './transport.ts';
import { REPLAY_TEXT as TEXT } from '../../text/replay.ts';
import './replay.css';

const LAMPS = ['left', 'up', 'down', 'right', 'jump', 'dash', 'throw'] as const;
const ARROWS: Record<string, string> = { left: '←', up: '↑', down: '↓', right: '→' };

function HeldButtons({ buttons }: { buttons: number }): VNode {
  const held = LAMPS.filter((action) => buttons & buttonsForActions([action]));
  const names = held.map((action) => INPUT_TEXT.actions[action]);
  return (
    <div
      class="lamps"
      role="img"
      aria-label={held.length > 0 ? TEXT.held({ buttons: names }) : TEXT.noneHeld}
    >
      {LAMPS.map((lamp) => (
        <span key={lamp} class={classes(!held.includes(lamp) && 'lamp-off')}>
          <Keycap label={ARROWS[lamp] ?? INPUT_TEXT.actions[lamp]} />
        </span>
      ))}
    </div>
  );
}

interface ReplayControlsProps {
  level: Level;
  /** The level's, as it is shown. */
  name: string;
  run: Run;
  transport: Transport;
  onChange: () => void;
  onRace: () => void;
  onBack: () => void;
}

export function ReplayControls(props: ReplayControlsProps): VNode {
  const { level, run, transport, onChange } = props;
  const { playback, isPlaying } = transport;
  const toggle = (): void => {
    transport.toggle();
    onChange();
  };
  const setSpeed = (speed: number): void => {
    transport.speed = speed;
    onChange();
  };

  return (
    <>
      <div class="hud replay-head">
        <IconButton icon="back" label={COMMON_TEXT.back} onClick={props.onBack} />
        <div class="hud-items">
          <h1 class="chip">
            <span>{props.name || TEXT.title}</span>
          </h1>
          <InventoryCounts world={playback.world} />
          {hasAssists(run) && <span class="tag">{COMMON_TEXT.assisted}</span>}
        </div>
        <Button size="small" tone="gold" icon="ghost" onClick={props.onRace}>
          {TEXT.race}
        </Button>
        <IconButton
          icon="download"
          label={LEVEL_ACTION_TEXT.saveRun}
          onClick={() => saveRun(level, run)}
        />
      </div>
      <div class="transport">
        <Slider
          label={TEXT.seek}
          value={transport.position}
          min={0}
          max={playback.length}
          step={1}
          stride={30}
          format={formatTime}
          onChange={(tick) => transport.seek(tick)}
        />
        <div class="row">
          <IconButton
            size="small"
            icon="stepBack"
            label={TEXT.stepBack}
            onClick={() => transport.stepBy(-1)}
          />
          <IconButton
            size="small"
            tone="primary"
            icon={isPlaying ? 'pause' : 'play'}
            label={isPlaying ? TEXT.pause : TEXT.play}
            autofocus
            onClick={toggle}
          />
          <IconButton
            size="small"
            icon="skip"
            label={TEXT.stepOn}
            onClick={() => transport.stepBy(1)}
          />
          <Select
            label={TEXT.speed}
            value={transport.speed}
            options={SPEEDS.map((speed) => ({ value: speed, label: TEXT.times({ speed }) }))}
            onChange={setSpeed}
          />
          <HeldButtons buttons={playback.buttons} />
          {run.players === 2 && (
            <div class="partner-keys">
              <HeldButtons buttons={buttonsOf(playback.buttons, 1)} />
            </div>
          )}
        </div>
      </div>
    </>
  );
}
