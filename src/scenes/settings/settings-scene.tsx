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

const PAGES = {
  general: GeneralSettings,
  assists: AssistSettings,
  controls: ControlSettings,
  data: DataSettings,
};
type Tab = keyof typeof PAGES;
const TABS = Object.keys(PAGES) as Tab[];

function SettingsPanel({
  services,
  onBack,
}: {
  services: Uses<'campaign' | 'saves' | 'notices' | 'audio' | 'input'>;
  onBack: () => void;
}): VNode {
  const [open, setOpen] = useState<Tab>('general');
  const Page = PAGES[open];
  return (
    <Panel title={TEXT.title} onBack={onBack} class="settings">
      <div class="tabs">
        {TABS.map((tab) => (
          <Button key={tab} size="small" pressed={tab === open} onClick={() => setOpen(tab)}>
            {TEXT.tabs[tab]}
          </Button>
        ))}
      </div>
      <Page services={services} />
    </Panel>
  );
}

export class SettingsScene extends PanelScene<
  'settings',
  'saves' | 'campaign' | 'notices' | 'audio' | 'input'
> {
  protected enter(): void {
    this.show(() => <SettingsPanel services={this.services} onBack={() => this.back()} />);
  }
}
