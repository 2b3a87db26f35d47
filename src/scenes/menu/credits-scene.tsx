import type { VNode } from 'preact';
import { CAMPAIGN_ID } from '../../campaign/pack.ts';
import { CREDITS_TEXT as TEXT } from '../../text/credits.ts';
import { KindPicture } from '../../ui/widgets/kind-picture.tsx';
import { Panel } from '../../ui/widgets/panel.tsx';
import { PanelScene } from '../panel-scene.ts';

const CAST = ['walker', 'hopper', 'flyer', 'hero', 'spiny', 'diver', 'charger'];
const LIBRARIES = [
  ['engine', 'Phaser'],
  ['physics', 'Matter.js'],
  ['menus', 'Preact'],
  ['schemas', 'Valibot'],
  ['maps', 'fflate, zstddec, parse-xml'],
  ['polygons', 'Earcut'],
  ['font', 'Fredoka'],
] as const;

export class CreditsScene extends PanelScene<'credits', 'campaign'> {
  protected enter(): void {
    const { id, name } = this.services.campaign.pack;
    const licences = (): VNode => (
      <a class="button button-small" href="THIRD-PARTY-NOTICES.txt" target="_blank">
        {TEXT.licences}
      </a>
    );
    this.show(() => (
      <Panel title={TEXT.title} onBack={() => this.back()} footer={licences()} textOnly>
        <div class="credits-cast">
          {CAST.map((kind) => (
            <KindPicture key={kind} kind={kind} />
          ))}
        </div>
        <p>{id === CAMPAIGN_ID ? TEXT.original : TEXT.pack({ name })}</p>
        <table class="table" aria-label={TEXT.builtWith}>
          <tbody>
            {LIBRARIES.map(([job, name]) => (
              <tr key={name}>
                <th scope="row">{TEXT.jobs[job]}</th>
                <td>{name}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <p class="hint">{TEXT.format}</p>
      </Panel>
    ));
  }
}
