import { expect, it, vi } from 'vitest';
import { readRun } from '../replay/run-text.ts';
import { Saves } from '../storage/saves.ts';
import { Editor } from './editor.ts';
import { levelOf } from './test-levels.ts';

it("test-plays under its proof's rules, until an edit drops the proof", () => {
  vi.stubGlobal('innerWidth', 800).stubGlobal('innerHeight', 600);
  const play = vi.fn();
  const editor = new Editor({ myLevels: new Saves(undefined).myLevels, play });
  editor.open(editor.library.add(levelOf('🙂⬜🏁', '🟩🟩🟩'), readRun('rules: 1\n60 R')));
  editor.play(editor.draft.level);
  editor.doc.change({ rows: levelOf('🙂🟡🏁', '🟩🟩🟩').rows });
  editor.play(editor.draft.level);
  expect(play.mock.calls.map(([, rules]) => rules)).toEqual([1, undefined]);
});
