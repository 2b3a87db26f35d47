import { ACTIONS, type Action } from './bindings.ts';

/** Plain text, or the buttons to show in its place. */
type PromptPart = string | readonly Action[];

function actionsNamed(placeholder: string): Action[] {
  if (placeholder === '{move}') return ['left', 'right'];
  return ACTIONS.filter((action) => placeholder === `{${action}}`);
}

/** Splits a sign's text at `{jump}` and the like. Any other braces stay as they were typed. */
export const splitPrompts = (text: string): PromptPart[] =>
  text
    .split(/(\{[a-z]+\})/)
    .filter(Boolean)
    .map((part) => (actionsNamed(part).length > 0 ? actionsNamed(part) : part));
