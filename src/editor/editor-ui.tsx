import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { readPasted } from '../share/pasted.ts';
import { useStore } from '../ui/use-store.ts';
import { SpritesDialog } from './art/sprites-dialog.tsx';
import { Board } from './board/board.tsx';
import type { Editor } from './editor.ts';
import { PackDialog } from './packs/pack-dialog.tsx';
import { ToolRail, TopBar, ViewBar } from './panels/bars.tsx';
import { HelpSheet } from './panels/help-sheet.tsx';
import { MyLevelsDialog } from './panels/my-levels.tsx';
import { Palette } from './panels/palette.tsx';
import { SidePanel } from './panels/side-panel.tsx';
import { ProofCard } from './prove/proof-card.tsx';
import { SharePanel } from './share/share-panel.tsx';
import './styles/index.css';

function OpenDialog({ editor }: { editor: Editor }): VNode | null {
  const { dialog, draft, library } = editor;
  const close = (): void => editor.choose({ dialog: undefined });
  const openPasted = (text: string): void => {
    const { level, run } = readPasted(text);
    if (level) return editor.open(library.add(level, run));
    close();
    if (run) editor.prover.review(run);
  };
  if (dialog === 'help') return <HelpSheet onClose={close} />;
  if (dialog === 'library') return <MyLevelsDialog editor={editor} onClose={close} />;
  if (dialog === 'packs') return <PackDialog editor={editor} onClose={close} />;
  if (dialog === 'sprites') return <SpritesDialog editor={editor} onClose={close} />;
  if (dialog !== 'share') return null;
  const rename = (name: string): void => editor.doc.change({ name }, 'name');
  return (
    <SharePanel
      level={draft.level}
      run={draft.proof}
      readArt={editor.host.readArt}
      onName={rename}
      onOpen={openPasted}
      onClose={close}
    />
  );
}

export function EditorUi({ editor }: { editor: Editor }): VNode {
  useStore(editor);
  const room = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const element = room.current;
    if (!element) return;
    const measure = (): void =>
      editor.viewport.measure(
        document.body.getBoundingClientRect(),
        element.getBoundingClientRect(),
      );
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [editor]);

  return (
    <div class="editor">
      <TopBar editor={editor} />
      <ToolRail editor={editor} />
      <Board editor={editor} />
      <div class="editor-room">
        <div class="editor-overlays">
          <div class="editor-clearing" ref={room}>
            <ProofCard editor={editor} />
          </div>
          <ViewBar editor={editor} />
        </div>
        <SidePanel editor={editor} />
      </div>
      <Palette editor={editor} />
      <OpenDialog editor={editor} />
    </div>
  );
}
