import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { COMMON_TEXT } from '../../text/common.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { Button, IconButton } from '../../ui/widgets/button.tsx';
import { ProgressBar } from '../../ui/widgets/progress-bar.tsx';
import { COMMANDS } from '../commands.ts';
import type { Editor } from '../editor.ts';

const TEXT = EDITOR_TEXT.proof;

function Content({ editor }: { editor: Editor }): VNode | null {
  const { prover } = editor;
  const { report } = prover;
  // In a long level, the place where the solver got stuck may be far from the view.
  useLayoutEffect(() => {
    const furthest =
      (report?.status === 'not-found' || report?.status === 'dead-end') &&
      report.trail?.lives.at(-1)?.at(-1);
    if (furthest) editor.viewport.reveal(furthest);
  }, [report]);

  if (report?.message === undefined) return null;

  const { status, message } = report;
  return (
    <div class={`proof-card proof-${status}`}>
      <div>
        <p>{message}</p>
        {status === 'searching' && <ProgressBar label={message} value={report.progress} />}
      </div>
      {status === 'proven' && (
        <Button size="small" onClick={() => void prover.audit()}>
          {TEXT.audit}
        </Button>
      )}
      {status === 'proven' && (
        <Button size="small" tone="teal" icon="share" onClick={() => COMMANDS.share.run(editor)}>
          {TEXT.send}
        </Button>
      )}
      {status === 'not-found' && (
        <Button size="small" tone="gold" onClick={() => void prover.searchLonger()}>
          {TEXT.tryLonger}
        </Button>
      )}
      <IconButton
        icon="close"
        size="small"
        label={status === 'searching' ? COMMON_TEXT.cancel : COMMON_TEXT.close}
        onClick={() => prover.dismiss()}
      />
    </div>
  );
}

/** What came of the last test play or search. */
export const ProofCard = ({ editor }: { editor: Editor }): VNode => (
  <div class="proof-slot" role="status">
    <Content editor={editor} />
  </div>
);
