/** The editor's own icons, as stroked paths in a 24 by 24 box. */
export const EDITOR_ICONS = {
  brush: { path: 'M20 4l-9 9M10.5 13.5c3 3-1 7.5-6.5 6.5 2.5-2 1.5-7.5 6.5-6.5' },
  rectangle: { path: 'M4 6h16v12H4z' },
  fill: { path: 'M8 3.5l8.5 8.5-7 7-6-6L11 6.5M4 13h11.5M20 16.5v3' },
  polygon: { path: 'M3.5 19.5 8 7l7-2.5 5.5 15z' },
  connect: {
    path: 'M5.5 15.5a2.5 2.5 0 1 0 .01 0M18.5 3.5a2.5 2.5 0 1 0 .01 0M8 18c7 0 1-12 8-12',
  },
  mirror: { path: 'M12 3v18M8 8l-4.5 4L8 16M16 8l4.5 4-4.5 4' },
  flip: { path: 'M3 12h18M8 8l4-4.5L16 8M8 16l4 4.5 4-4.5' },
  warning: { path: 'M12 3.5 21.5 20h-19zM12 10v4m0 3v.01' },
  erase: { path: 'M14 4.5l6.5 6.5-8.5 8.5H7.5l-4-4zM9 10l6 6M12 19.5h8' },
  pick: { path: 'M4 20l1-4 8-8m3 3-8 8-4 1M11.5 6l6.5 6.5M15 9l4.5-4.5' },
  select: { path: 'M6 4l13 8-6 1.5-3 6z' },
  pan: {
    path: 'M12 3v18M3 12h18M9.5 5.5 12 3l2.5 2.5m-5 13L12 21l2.5-2.5m-9-9L3 12l2.5 2.5m13-5L21 12l-2.5 2.5',
  },
  undo: { path: 'M9 4.5 4 9.5l5 5M4 9.5h10.5a5 5 0 0 1 0 10H11' },
  redo: { path: 'M15 4.5l5 5-5 5M20 9.5H9.5a5 5 0 0 0 0 10H13' },
  cut: {
    path: 'M7 3.5l8.5 12M17 3.5l-8.5 12M6.5 15a2.8 2.8 0 1 0 .01 0M17.5 15a2.8 2.8 0 1 0 .01 0',
  },
  paste: { path: 'M8.5 6h-3v14.5h13V6h-3M9 3.5h6V8H9z' },
  remove: { path: 'M4.5 7h15M9.5 3.5h5M6.5 7l1 13.5h9l1-13.5' },
  plus: { path: 'M12 5v14M5 12h14' },
  minus: { path: 'M5 12h14' },
  reach: { path: 'M3.5 19.5Q12-8 19.5 18.5M15.5 16l4.2 3.5L22 14.5' },
  playHere: { path: 'M11 8.5v12l10-6zM3 6.5h7M6.5 3v7' },
  text: { path: 'M5 6h14M5 12h14M5 18h8' },
  help: { path: 'M8 8.5a4 4 0 1 1 6 3.5q-2 1-2 3m0 4.5v.01' },
} as const;
