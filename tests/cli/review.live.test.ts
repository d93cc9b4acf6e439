import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { dialog, HOSTILE, withGoldens } from './scenes.js';

let browser: Browser;

beforeAll(async () => {
  const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}, 180_000);

afterAll(() => browser?.close());

function failingProject() {
  const project = withGoldens({ 'scenes/a.yaml': dialog(), 'scenes/b.yaml': dialog(), 'scenes/same.yaml': dialog() });
  project.write('scenes/a.yaml', dialog({ label: 'No', background: 'red' }));
  project.write('scenes/b.yaml', dialog({ label: '<img src=x onerror=alert(1)>' }));
  project.write('scenes/c.yaml', dialog({}, { name: HOSTILE }));
  project.xstill('check', 'scenes', '--report', 'report');
  return project;
}

async function open(url: string) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => problems.push(message.text()));
  page.on('dialog', () => problems.push('a dialog opened'));
  page.on('request', (request) => request.url().startsWith(url.split('?')[0]) || problems.push(request.url()));
  await page.goto(url);
  return { page, problems };
}

test('the report has its views, zoom, outlines, filter and keys, and shows hostile text as text', async () => {
  const { page, problems } = await open(pathToFileURL(failingProject().path('report/index.html')).href);
  const captions = () => page.locator('figcaption').allTextContents();
  const names = () => page.locator('#list .name').allTextContents();
  expect(await names()).toEqual(['a', 'b', HOSTILE]);
  expect(await page.textContent('#changes')).toContain('its label changed from OK to No');
  expect(await captions()).toEqual(['Golden  98×52', 'Actual  98×52']);
  expect(await page.isVisible('#accept')).toBe(false);

  const picture = page.locator('img').first();
  const width = async () => (await picture.boundingBox()).width;
  expect(await picture.evaluate((image) => getComputedStyle(image).imageRendering)).toBe('pixelated');
  expect(await width()).toBe(98 * 4);
  await page.keyboard.press('-');
  expect(await width()).toBe(98 * 3);
  const { x, y } = await picture.boundingBox();
  await expect
    .poll(
      async () => {
        await page.mouse.move(x + 8 * 3, y + 31 * 3, { steps: 2 });
        return page.textContent('#probe');
      },
      { timeout: 20_000 },
    )
    .toMatch(/^8, 31 +golden #ffffff +actual #ff0000 +form.ok \(Command\)$/);

  expect(await page.locator('.outline:visible').count()).toBe(0);
  await page.keyboard.press('o');
  expect(await page.locator('.outline:visible').count()).toBe(8);

  await page.keyboard.press('2');
  await page.keyboard.press('ArrowRight');
  expect(await page.locator('.divider').evaluate((divider) => divider.style.left)).toBe('55%');
  await page.mouse.click(x + 24.5 * 3, y + 10);
  expect(Number.parseFloat(await page.locator('.divider').evaluate((divider) => divider.style.left))).toBeCloseTo(
    25,
    0,
  );
  await page.keyboard.press('3');
  await page.locator('img[alt=Actual]').waitFor({ state: 'visible' });
  await page.keyboard.press('ArrowLeft');
  expect(await page.isVisible('img[alt=Actual]')).toBe(false);
  await page.keyboard.press('4');
  expect(await captions()).toEqual(['Diff  98×52']);

  await page.keyboard.press('j');
  expect(await page.textContent('#changes')).toContain('"<img src=x onerror=alert(1)>"');
  await page.keyboard.press('j');
  expect(await page.textContent('#name')).toBe(HOSTILE);
  await page.getByRole('button', { name: 'passed 1' }).click();
  await page.keyboard.press('/');
  await page.keyboard.type('same');
  expect(await names()).toEqual(['same']);
  expect(problems).toEqual([]);
});

test('the accept button and key of the review page write goldens', async () => {
  const project = failingProject();
  const review = project.start('review');
  const { page, problems } = await open(/http:\S+/.exec(await review.until(/Ctrl/))[0]);
  await page.click('#accept');
  await page.getByText('2 left to review').waitFor();
  await page.keyboard.press('j');
  await page.keyboard.press('a');
  await page.getByText('1 left to review').waitFor();
  expect(project.xstill('check', 'scenes').stdout).toMatch(/DIFFERS b.*3 passed, 1 differs/s);
  expect(problems).toEqual([]);
});
