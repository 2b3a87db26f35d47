import type { VNode } from 'preact';
import { canFullscreen, isFullscreen, toggleFullscreen } from '../../input/fullscreen.ts';
import { LANGUAGE_TAGS, LANGUAGES } from '../../text/i18n/languages.ts';
import { translator } from '../../text/i18n/translator.ts';
import { MENU_TEXT } from '../../text/menu.ts';
import { SETTINGS_TEXT as TEXT } from '../../text/settings.ts';
import { formatPercent } from '../../ui/format.ts';
import { hasSilentMode } from '../../ui/platform.ts';
import { useStore } from '../../ui/use-store.ts';
import { Choice, Select, Slider, Toggle } from '../../ui/widgets/fields.tsx';
import { QUALITIES } from '../../view/quality.ts';
import type { Uses } from '../services.ts';
import { useSettings } from './use-settings.ts';

const CHANNELS = ['master', 'music', 'effects'] as const;
const TEXT_SIZES = [
  ['usual', 1],
  ['large', 1.25],
  ['largest', 1.5],
] as const;

const FULLSCREEN = {
  subscribe(listener: () => void): () => void {
    document.addEventListener('fullscreenchange', listener);
    return () => document.removeEventListener('fullscreenchange', listener);
  },
};

export function GeneralSettings({ services }: { services: Uses<'saves' | 'audio'> }): VNode {
  const [settings, change] = useSettings(services.saves);
  useStore(FULLSCREEN);
  return (
    <>
      <Select<string | undefined>
        label={TEXT.language}
        value={settings.language}
        options={[
          { value: undefined, label: TEXT.browserLanguage },
          ...LANGUAGE_TAGS.map((value) => ({ value, label: LANGUAGES[value] })),
        ]}
        onChange={(language) => change({ language })}
      />
      {translator.locale.language !== 'en' && <p class="hint">{TEXT.modelMade}</p>}
      {CHANNELS.map((channel) => (
        <Slider
          key={channel}
          label={TEXT.volumes[channel]}
          value={settings.volume[channel]}
          min={0}
          max={1}
          step={0.05}
          format={formatPercent}
          onChange={(level) => {
            change({ volume: { ...settings.volume, [channel]: level } });
            services.audio.playInterface('tick');
          }}
        />
      ))}
      <Toggle label={TEXT.mute} checked={settings.muted} onChange={(muted) => change({ muted })} />
      {hasSilentMode() && <p class="hint">{MENU_TEXT.silentMode}</p>}
      <Toggle label={TEXT.ghost} checked={settings.ghost} onChange={(ghost) => change({ ghost })} />
      <Toggle
        label={TEXT.reducedMotion}
        checked={settings.reducedMotion}
        onChange={(reducedMotion) => change({ reducedMotion })}
      />
      {canFullscreen() && (
        <Toggle
          label={TEXT.fullscreen}
          checked={isFullscreen()}
          onChange={() => void toggleFullscreen()}
        />
      )}
      <Choice<number>
        label={TEXT.textSize}
        value={settings.textSize}
        options={TEXT_SIZES.map(([name, value]) => ({ value, label: TEXT.textSizes[name] }))}
        onChange={(textSize) => change({ textSize })}
      />
      <Choice
        label={TEXT.quality}
        value={settings.quality}
        options={QUALITIES.map((value) => ({ value, label: TEXT.qualities[value] }))}
        onChange={(quality) => change({ quality })}
      />
    </>
  );
}
