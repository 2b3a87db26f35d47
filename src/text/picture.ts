import { defineText, template } from './i18n/define.ts';

export const PICTURE_TEXT = defineText('picture', {
  title: 'Your picture',
  about: "A PNG, JPEG or WebP can be Pip's face, or the emblem on the flag.",
  use: 'Show it as',
  face: "Pip's face",
  emblem: 'Flag emblem',
  choose: 'Choose a picture',
  reset: 'Reset picture',
  wrongType: 'Only PNG, JPEG and WebP pictures can be used. Save it as one of those first.',
  cannotShrink: template(
    'This browser’s fingerprinting protection stops the game from shrinking pictures. Choose one of {kilobytes} KB or less.',
  ),
  damaged: 'The picture is damaged, or too large for this browser.',
});
