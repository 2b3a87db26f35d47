export const DIST = process.env.PENNANT_DIST ?? 'dist';
export const PORT = Number(process.env.PENNANT_PORT ?? 4590);

/** itch.io puts each upload under a new number. Any number serves the same build here. */
export const gameUrlOn = (port: number, upload = 1): string =>
  `http://127.0.0.1:${port}/html/${upload}/index.html`;

/**
 * Another port makes the frame cross-origin. Another host name also gives it a process of its own,
 * as on itch.io, but then Chromium may deny it storage: a test's profile is a private one.
 */
export const hostUrlOn = (port: number, upload = 1, crossSite = false): string =>
  `http://${crossSite ? 'localhost' : '127.0.0.1'}:${port + 1}/?upload=${upload}`;
