/** Built from `public/levels/pack.json` by `scripts/campaign/plugin.ts`. */
declare module 'virtual:campaign' {
  const pack: import('./pack.ts').Pack;
  export default pack;
}
