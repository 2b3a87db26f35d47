/** The code goes in the hash, which a browser never sends to the server. */
export function writeLink(pageUrl: string, code: string): string {
  return `${pageUrl.replace(/#.*/s, '')}#${code}`;
}
