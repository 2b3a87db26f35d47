import { render } from 'preact';
import { FAULT_TEXT } from '../../text/faults.ts';
import { Panel } from '../../ui/widgets/panel.tsx';
import { ReloadButton } from '../../ui/widgets/reload-button.tsx';

export function showNoWebGl(parent: HTMLElement): void {
  const { title, why, steps } = FAULT_TEXT.noWebGl;
  parent.replaceChildren();
  render(
    <Panel title={title} footer={<ReloadButton label={FAULT_TEXT.reload} />}>
      <p role="alert">{why}</p>
      {steps.map((step) => (
        <p class="hint">{step}</p>
      ))}
    </Panel>,
    parent,
  );
}
