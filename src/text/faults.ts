import { defineText } from './i18n/define.ts';

export const FAULT_TEXT = defineText('faults', {
  reload: 'Reload',
  noWebGl: {
    title: 'Pennant cannot draw here',
    why: 'The game needs WebGL, and this browser has it turned off or does not have it.',
    steps: [
      'Turn on “graphics acceleration” or “hardware acceleration” in the browser’s settings, then restart the browser.',
      'Allow WebGL for this page in any privacy add-on.',
      'Or open the game in a recent Chrome, Edge, Firefox or Safari.',
    ],
  },
  contextLost: {
    title: 'Waiting for the picture',
    why: 'The browser has taken the graphics away for a moment. The game is paused, and this message closes when they are back. If it stays, reload.',
  },
  crash: {
    title: 'Something went wrong',
    why: 'Pennant has hit a bug and stopped. Your save is as it was.',
    reproduce:
      'To report it, send this level and run with the message: they replay what led to it.',
    carryOn: 'Try to carry on',
    details: 'Error message',
    level: 'Download level',
    run: 'Download run',
  },
});
