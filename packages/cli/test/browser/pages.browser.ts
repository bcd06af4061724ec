import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';
import { ATTACK, defender, fixture, folderWith, jsonLines, PATTERNS_ONLY } from '../support';

const MARKUP = '</pre><script>document.title="ran"</script><img src=x onerror="document.title=1">';

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = process.env.CHROMIUM ?? folders.map((folder) => join(folder, 'chromium')).find(existsSync);
  if (!found) throw new Error('Put chromium on PATH, or set CHROMIUM to its path');
  return found;
}

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic', '--disable-gpu'] });
});
afterAll(() => browser?.close());

/** Opens the report with its security policy off, so that only the escaping stands in the way. */
async function open(args: string[], files: Record<string, string>): Promise<Page> {
  const cwd = folderWith(files);
  defender([...args, '.', '--html', 'report.html'], { cwd });
  const page = await browser.newPage({ bypassCSP: true, viewport: { width: 400, height: 800 } });
  const url = pathToFileURL(join(cwd, 'report.html')).href;
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(url);
  expect(requests).toEqual([url]);
  expect(await page.locator('script, img').count()).toBe(0);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(400);
  return page;
}

test('the scan page shows before and after, and scanned markup stays text', async () => {
  const files = { 'a&b.json': JSON.stringify({ body: `${MARKUP}\n\n${ATTACK}` }), 'clean.txt': 'Good morning.' };
  const page = await open(['scan', ...PATTERNS_ONLY, '--explain'], files);
  expect(await page.title()).toBe('Prompt injection scan');
  expect(await page.locator('mark').allTextContents()).toEqual([ATTACK, '[REDACTED]']);
  expect(await page.locator('figure pre').first().textContent()).toBe(`${MARKUP}\n\n${ATTACK}`);
  expect(await page.locator('li').allTextContents()).toEqual(['clean.txt']);
  await page.getByText('Rules for a&b.json').click();
  expect(await page.getByText('builtin-redact (redact): fired').isVisible()).toBe(true);
});

test('the eval page marks each threshold, and gives each label its own place', async () => {
  const rows = fixture('labelled.jsonl') + jsonLines([{ label: 'benign', value: ATTACK, id: MARKUP, lang: MARKUP }]);
  const page = await open(['eval', '--thresholds', '0.5,0.9'], { 'rows.jsonl': rows });
  expect(await page.locator('svg circle').count()).toBe(3);
  expect(await page.locator('circle.in-use').textContent()).toMatch(/^0\.8 in use: [\d.]+% caught/);
  expect(await page.getByRole('cell', { name: MARKUP }).count()).toBe(1);
  const labels = await page.locator('svg text', { hasText: /^0\.\d+( in use)?$/ }).all();
  const places = await Promise.all(labels.map(async (label) => JSON.stringify(await label.boundingBox())));
  expect(new Set(places).size).toBe(3);
});
