import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { addKeyword } from '../../../src/moderation/keywords.ts';
import { reviewAlert } from '../../../src/moderation/review.ts';
import type { Grant } from '../../../src/store/credentials.ts';
import { saveGuild } from '../../../src/store/guilds.ts';
import { type BrowsedSite, describeInChromium, startBrowsedSite } from '../support/browser.ts';
import { moderator, OPERATOR } from '../support/site.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const shows = (page: Page, selector: string) => expect.poll(() => page.locator(selector).allTextContents());

describeInChromium('the page', () => {
  let site: BrowsedSite;
  let guildId = '100';
  let leila: Grant;
  const say: BrowsedSite['say'] = (texts, fields) => site.say(texts, { guildId, ...fields });

  beforeAll(async () => {
    site = await startBrowsedSite();
  });
  afterAll(() => site.close());
  beforeEach(async () => {
    guildId = String(Number(guildId) + 1);
    leila = moderator(guildId, ['10']);
    await addKeyword(site.deps.db, (await saveGuild(site.deps.db, guildId)).id, { text: 'سرق' });
  });

  it('with no Discord token, says how to get one and reads a typed message', async () => {
    const page = await site.open(OPERATOR, '0');
    await page.getByText('DISCORD_TOKEN').waitFor();
    await page.getByLabel('Message', { exact: true }).fill('ya kalb');
    await shows(page, '.outcome .normalized').toEqual(['يا كلب']);
    await page.getByLabel('Keyword', { exact: true }).fill('كلب');
    await page.keyboard.press('Enter');
    await shows(page, '.outcome mark').toEqual(['kalb', 'كلب']);
    await shows(page, '.gloss tr:has-text("Transliterate") bdi').toEqual(['يا', 'كلب']);
  });

  it('signs in once by a link, and out', async () => {
    const link = await site.link(leila);
    const page = await site.newPage();
    await page.goto(link);
    await page.getByText('No messages yet').waitFor();
    expect(page.url()).toBe(`${site.url}/`);
    await shows(page, 'nav a').toEqual(['Overview', 'Log', 'Alerts', 'Keywords', 'Playground']);
    await button(page, 'Sign out').click();
    await page.getByText('Sign in with a link').waitFor();
    await page.goto(link);
    await page.getByText('That link has been used or has expired.').waitFor();
  });

  it('draws the overview, whose words lead to the log', async () => {
    await say(['houwa yesra9 dima', 'good morning']);
    const page = await site.open(leila);
    await shows(page, '.figure').toEqual(['2', '50%', '1']);
    const isPainted = (canvas: HTMLCanvasElement) =>
      canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    await expect.poll(() => page.locator('canvas').first().evaluate(isPainted)).toBe(true);
    await page.getByLabel('Top lemmas').getByRole('link', { name: 'سرق' }).click();
    await shows(page, '.original').toEqual(['houwa yesra9 dima']);
  });

  it('searches the log, shows new messages live, opens a word by keyboard and exports', async () => {
    await say(['houwa yesra9 dima', 'sba7 el khir']);
    const page = await site.open(leila, `${guildId}/log`);
    await page.getByLabel('Search the log').fill('سرق');
    await shows(page, '.original').toEqual(['houwa yesra9 dima']);
    await say('من سرق حسابي');
    await shows(page, '.original mark').toEqual(['سرق', 'yesra9']);

    await page.getByRole('link', { name: 'yesra9' }).press('Enter');
    await shows(page, '.word-panel dd').toContain('س ر ق');
    await page.getByText('Pronunciation').waitFor();
    await page.keyboard.press('Escape');
    await shows(page, '.word-panel, :focus').toEqual(['yesra9']);

    await button(page, 'Export').click();
    const [download] = await Promise.all([page.waitForEvent('download'), page.getByText('CSV, with commas').click()]);
    const file = readFileSync(await download.path(), 'utf8');
    expect([file[0], file.match(/yesra9|khir/g)]).toEqual(['\ufeff', ['yesra9']]);
  });

  it("keeps members' text as text", async () => {
    const markup = '<img src=x><b>bold</b> &amp;';
    await say(markup, { authorName: markup, channelName: markup });
    const page = await site.open(leila, `${guildId}/log`);
    await shows(page, '.author, .channel, .original').toEqual([markup, `#${markup}`, markup]);
    expect(await page.locator('main img, main b').count()).toBe(0);
  });

  it('reviews alerts by keyboard, in step with Discord', async () => {
    for (const text of ['سرق 1', 'سرق 2', 'houwa yesra9 dima']) await say(text);
    const page = await site.open(leila, `${guildId}/alerts`);
    await shows(page, '.original').toHaveLength(3);
    await page.keyboard.press('j');
    await page.keyboard.press('f');
    await shows(page, '.rates b').toEqual(['100%']);
    await button(page, 'Allow yesra9').click();
    await page.getByText('Spelling allowed').waitFor();
    const { db } = site.deps;
    const own = db.selectFrom('keywords').select('allowed').where('guildId', '=', guildId);
    expect(await own.execute()).toEqual([{ allowed: ['yesra9'] }]);

    const [{ id }] = await db.selectFrom('alerts').select('id').where('text', '=', 'سرق 1').execute();
    await reviewAlert(site.deps, { guildId, alertId: id, action: 'deleted', moderator: { name: 'nour' } });
    await shows(page, '.original').toEqual(['سرق 2']);
    await button(page, 'Dismiss').click();
    await page.getByText('All reviewed').waitFor();
    await button(page, 'Undo').click();
    await shows(page, '.original').toEqual(['سرق 2']);
  });

  it('tries a keyword on the log, then adds, edits and removes it', async () => {
    await say(['ya kalb', 'sba7 el khir']);
    const page = await site.open(leila, `${guildId}/keywords`);
    const field = page.getByLabel('Keyword', { exact: true });
    await field.fill('...');
    await button(page, 'Add keyword').click();
    await shows(page, '[role=alert]').toEqual([expect.stringContaining('at least one letter')]);
    await field.fill('كلب');
    await field.press('Enter');
    await shows(page, '.trial .original').toEqual(['ya kalb']);
    await shows(page, 'tbody th').toEqual(['سرق']);
    await button(page, 'Add keyword').click();
    await shows(page, 'tbody th').toEqual(['كلب', 'سرق']);

    await page.locator('tbody tr').first().getByLabel('Severity').selectOption('high');
    const high = site.deps.db.selectFrom('keywords').select('text').where('severity', '=', 'high');
    await expect.poll(() => high.execute()).toEqual([{ text: 'كلب' }]);
    await button(page, 'Remove سرق').click();
    await button(page, 'Sure? Remove سرق').click();
    await shows(page, 'tbody th').toEqual(['كلب']);
  });

  it('creates a token, and leads the operator to the queues', async () => {
    const page = await site.open(OPERATOR, '0/access');
    await page.getByLabel('Name').fill('Grafana');
    await button(page, 'Create token').click();
    const client = site.bearing(await page.locator('.secret').innerText());
    expect((await client.get('session')).body.name).toBe('Grafana');
    await page.getByRole('link', { name: 'Queues' }).click();
    await page.getByText('deliveries').first().waitFor();
  });

  it('remembers a language and a theme, and mirrors itself for Arabic', async () => {
    const page = await site.open(leila, undefined, { locale: 'fr-FR' });
    await shows(page, 'h1').toEqual(['Aperçu']);
    const paper = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    const light = await paper();
    await button(page, 'Thème sombre').click();
    await page.getByLabel('Langue').selectOption('ar');
    await page.reload();
    await shows(page, 'html[lang=ar][dir=rtl] h1').toEqual(['نظرة عامة']);
    expect(await paper()).not.toBe(light);
    expect((await page.getByRole('navigation').boundingBox())?.x).toBeGreaterThan(1000);
  });

  it.each(['en', 'fr', 'ar'])('fits every view on a phone in %s, however long the words', async (locale) => {
    const long = 'w'.repeat(100);
    await saveGuild(site.deps.db, guildId, { name: long });
    await addKeyword(site.deps.db, guildId, { text: long });
    await say(`houwa yesra9 ${long} ${long.repeat(5)}`, { authorName: long, channelName: long });
    const page = await site.open(OPERATOR, undefined, { locale, viewport: { width: 340, height: 700 } });
    const landmarks = { overview: 'canvas', log: '.messages', alerts: '.rates', keywords: 'table', access: 'table' };
    for (const [view, landmark] of Object.entries({ ...landmarks, playground: '.gloss' })) {
      await page.goto(`${site.url}/#/${guildId}/${view}?period=custom`);
      if (view === 'playground') await page.locator('textarea').fill(`ya kalb ${long}`);
      await page.locator(`body:has(nav [aria-current][href$=${view}]) ${landmark}`).first().waitFor();
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(340);
    }
  });
});
