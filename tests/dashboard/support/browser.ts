import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BrowserContextOptions, chromium } from 'playwright-core';
import { build } from 'vite';
import { describe, expect, onTestFinished } from 'vitest';
import type { Grant } from '../../../src/store/credentials.ts';
import { startSite } from './site.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const executablePath =
  process.env.CHROMIUM_PATH ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** Skipped, with a word why, where Chromium is missing. In CI it runs all the same, and fails. */
export function describeInChromium(title: string, suite: () => void) {
  if (executablePath || process.env.CI) return describe(title, suite);
  process.stderr.write(`Skipping "${title}": Chromium is not on the PATH, and CHROMIUM_PATH is not set.\n`);
  return describe.skip(title, suite);
}

export type BrowsedSite = Awaited<ReturnType<typeof startBrowsedSite>>;

/** The site with a fresh build of its page, and a browser. */
export async function startBrowsedSite() {
  const pageFolder = mkdtempSync(join(tmpdir(), 'rasid-page-'));
  const root = fileURLToPath(new URL('../../../src/dashboard/page', import.meta.url));
  await build({ root, logLevel: 'warn', build: { outDir: pageFolder } });
  const site = await startSite({ pageFolder });
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });

  /** Its test fails on a script error, a breach of the content security policy or a request to another host. */
  async function newPage(options: BrowserContextOptions = {}) {
    const context = await browser.newContext({ locale: 'en-GB', viewport: { width: 1280, height: 800 }, ...options });
    const faults: string[] = [];
    await context.route(
      (address) => address.origin !== site.url,
      (route) => {
        faults.push(`asked for ${route.request().url()}`);
        return route.abort();
      },
    );
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && faults.push(line.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    return page;
  }

  return {
    ...site,
    newPage,
    /** Follows a sign-in link, then goes to a view such as `1/log?q=kalb`. */
    async open(grant: Grant, view?: string, options?: BrowserContextOptions) {
      const page = await newPage(options);
      await page.goto(await site.link(grant));
      await page.getByRole('navigation').waitFor();
      if (view) await page.goto(`${site.url}/#/${view}`);
      return page;
    },
    async close() {
      await browser.close();
      await site.close();
      rmSync(pageFolder, { recursive: true });
    },
  };
}
