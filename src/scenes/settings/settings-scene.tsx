import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SETTINGS_TEXT as TEXT } from '../../text/settings.ts';
import { Button } from '../../ui/widgets/button.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { PanelScene } from '../panel-scene.ts';
import type { Uses } from '../services.ts';
import { AssistSettings } from './assist-settings.tsx';
import { ControlSettings } from './control-settings.tsx';
import { DataSettings } from './data-settings.tsx';
import { GeneralSettings } from './general-settings.tsx';
import './settings.css';

const GENERAL = { label: TEXT.tabs.general, Page: GeneralSettings };
const TABS = [
  GENERAL,
  { label: TEXT.tabs.assists, Page: AssistSettings },
  { label: TEXT.tabs.controls, Page: ControlSettings },
  { label: TEXT.tabs.data, Page: DataSettings },
];

function SettingsPanel({
  services,
  onBack,
}: {
  services: Uses<'campaign' | 'saves' | 'notices' | 'audio' | 'input'>;
  onBack: () => void;
}): VNode {
  const [open, setOpen] = useState<(typeof TABS)[number]>(GENERAL);
  return (
    <Panel title={TEXT.title} onBack={onBack} class="settings">
      <div class="tabs">
        {TABS.map((tab) => (
          <Button key={tab.label} size="small" pressed={tab === open} onClick={() => setOpen(tab)}>
            {tab.label}
          </Button>
        ))}
      </div>
      <open.Page services={services} />
    </Panel>
  );
}

export class SettingsScene extends PanelScene<
  'settings',
  'saves' | 'campaign' | 'notices' | 'audio' | 'input'
> {
  protected enter(): void {
    this.show(<SettingsPanel services={this.services} onBack={() => this.back()} />);
  }
}
