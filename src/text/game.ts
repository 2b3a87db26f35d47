import { defineText, template } from './i18n/define.ts';

export const GAME_TEXT = defineText('game', {
  time: 'Time',
  total: 'Total time',
  coins: 'Coins',
  gems: 'Gems',
  keys: {
    plain: 'Keys',
    red: 'Red keys',
    blue: 'Blue keys',
    green: 'Green keys',
    purple: 'Purple keys',
  },
  deaths: 'Deaths',
  pause: 'Pause',
  backToEditor: 'Back to the editor',
  pressToStart: '{move} or {jump} to start',
  pressToGoOn: '{move} or {jump} to carry on',
  stranded: 'No key is left for the way on. {restart} starts the level again.',
  againstGhost: 'Against the ghost',
  againstBest: 'Against your best speedrun',
  lives: template('Lives: {left}'),
  gemsFound: template('Gems: {found} of {of}'),
  powerUps: {
    'high-jump': 'High jump',
    'double-jump': 'Double jump',
    dash: 'Dash',
    pennant: 'Pennant',
  },
  ghostMark: { earned: "The maker's ghost, beaten", unearned: "The maker's ghost, not beaten" },
  medals: {
    earned: { bronze: 'Bronze medal', silver: 'Silver medal', gold: 'Gold medal' },
    unearned: {
      bronze: 'Bronze medal, not earned',
      silver: 'Silver medal, not earned',
      gold: 'Gold medal, not earned',
    },
  },
});
