/** Made from `public/levels` by `scripts/campaign/plugin.ts`. */
declare module 'virtual:campaign' {
  const entries: readonly import('./entry.ts').CampaignEntry[];
  export default entries;
}
