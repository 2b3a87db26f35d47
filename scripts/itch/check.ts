import { posix } from 'node:path';
import type { Upload } from './upload.ts';

const MAX_FILES = 1000;
const MAX_PATH_LENGTH = 240;

/** Where each kind of file names another that the browser will load. */
const REFERENCES: Record<string, RegExp> = {
  '.html': /<(?!a\b)[^>]*?\b(?:src|href)=["']?(?<url>[^"'\s>]+)/g,
  '.css': /(?:url\(|@import\s*(?=["']))["']?(?<url>[^"')]+)/g,
  '.js':
    /(?:\b(?:import|fetch|URL|Worker)\(|\b(?:from|import) ?)(["'`])(?<url>[\w./:@-]+\.\w+|https?:[^"'`]+)\1/g,
};

const isAbsolute = (url: string): boolean => /^(\/|https?:)/i.test(url);
const isInline = (url: string): boolean => /^(data:|#|%23)/.test(url);

function checkReferences(path: string, upload: Upload, byLowerCase: Map<string, string>): string[] {
  const pattern = REFERENCES[posix.extname(path)];
  if (!pattern) return [];
  const text = new TextDecoder().decode(upload[path]);
  return [...text.matchAll(pattern)].flatMap(({ groups }) => {
    const url = groups?.url ?? '';
    if (isInline(url)) return [];
    if (isAbsolute(url)) return `${path} loads the absolute URL ${url}`;
    // A script's imports start from its own folder, and its fetches from the page's.
    const folders = [posix.dirname(path), ...(path.endsWith('.js') ? ['.'] : [])];
    const targets = folders.map((folder) => posix.join(folder, url.replace(/[?#].*/, '')));
    if (targets.some((target) => target in upload)) return [];
    const [alike] = targets.flatMap((target) => byLowerCase.get(target.toLowerCase()) ?? []);
    return alike
      ? `${path} loads ${url}, but the letter case of the file is ${alike}`
      : `${path} loads ${url}, which is missing`;
  });
}

/** What itch.io would refuse, or would serve broken. Empty when the upload is fine. */
export function checkUpload(upload: Upload): string[] {
  const paths = Object.keys(upload);
  const byLowerCase = new Map(paths.map((path) => [path.toLowerCase(), path]));
  const problems: string[] = [];
  if (!paths.includes('index.html')) problems.push('index.html is not at the root');
  if (paths.length > MAX_FILES) {
    problems.push(`${paths.length} files are more than the limit of ${MAX_FILES}`);
  }
  for (const path of paths) {
    const twin = byLowerCase.get(path.toLowerCase());
    if (twin !== path) problems.push(`${path} and ${twin} differ only in letter case`);
    if (path.length > MAX_PATH_LENGTH)
      problems.push(`${path} is over ${MAX_PATH_LENGTH} characters`);
    problems.push(...checkReferences(path, upload, byLowerCase));
  }
  return problems;
}
