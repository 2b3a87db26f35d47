export const DIST = process.env.PENNANT_DIST ?? 'dist';
export const PORT = Number(process.env.PENNANT_PORT ?? 4590);

/** itch.io puts each upload under a new number. Any number serves the same build here. */
export const gameUrlOn = (port: number, upload = 1): string =>
  `http://127.0.0.1:${port}/html/${upload}/index.html`;

/** Another host name as well as another port, so the frame is cross-site, as on itch.io. */
export const hostUrlOn = (port: number, upload = 1): string =>
  `http://localhost:${port + 1}/?upload=${upload}`;
