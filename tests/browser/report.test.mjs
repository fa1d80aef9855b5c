// Opens a report in headless Chromium and uses it as a reader would. Study.Tests.ps1 writes the report and runs this.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';

const url = pathToFileURL(process.env.EMCSITE_REPORT).href;
const faults = [];
let browser, page;

before(async () => {
  browser = await puppeteer.launch({ executablePath: process.env.EMCSITE_CHROMIUM, args: ['--no-sandbox', '--disable-background-networking'] });
  page = await browser.newPage();
  await page.setViewport({ width: 1300, height: 1000 });
  page.on('console', message => faults.push(`console: ${message.text()}`));
  page.on('pageerror', error => faults.push(`error: ${error.message}`));
  page.on('dialog', dialog => { faults.push('a name ran as script'); dialog.dismiss(); });
  page.on('request', request => request.url() === url || request.url().startsWith('data:') || faults.push(`request: ${request.url()}`));
  await page.goto(url);
});
after(() => browser.close());

const text = selector => page.$eval(selector, element => element.textContent);
const column = index => page.$$eval('#findings tbody tr:not([hidden])', (rows, i) => rows.map(row => row.cells[i].textContent), index);
const centre = selector => page.$eval(selector, element => {
  const box = element.getBoundingClientRect();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
});

test('names are shown as text', async () => {
  assert.match(await text('.verdict'), /<script>alert\(1\)<\/script>/);
  assert.equal(await page.$$eval('script:not([type])', scripts => scripts.length), 1);
  assert.equal(await page.$$eval('img', images => images.length), 0);
});

test('the plan zooms, pans and switches layers', async () => {
  await page.$eval('#plan .controls', element => element.scrollIntoView({ block: 'center' }));
  const scale = await text('#plan .scale text');
  await page.click('#zoom-in');
  await page.click('#zoom-in');
  assert.ok(parseFloat(await text('#plan .scale text')) < parseFloat(scale));
  await page.click('#zoom-reset');
  assert.equal(await text('#plan .scale text'), scale);

  await page.$eval('#plan .figure', element => element.scrollIntoView({ block: 'center' }));
  const from = await centre('#plan .pin .proposed');
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 40, from.y + 25);
  await page.mouse.up();
  const to = await centre('#plan .pin .proposed');
  assert.deepEqual([Math.round(to.x - from.x), Math.round(to.y - from.y)], [40, 25]);

  await page.click('input[value="antennas"]');
  assert.equal(await page.$eval('#plan .antennas', pin => pin.getBoundingClientRect().width), 0);
  await page.click('input[value="antennas"]');
});

test('no two names on the plan overlap', async () => {
  const boxes = await page.$$eval('#plan .whole .name[visibility="visible"] text', labels => labels.map(label => label.getBoundingClientRect().toJSON()));
  assert.ok(boxes.length > 1);
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < 10;
  assert.deepEqual(boxes.filter(a => boxes.some(b => overlap(a, b))), []);
});

test('the pointer reads the zone and the level', async () => {
  await page.select('#zoom-to', await page.$eval('#zoom-to option:nth-child(2)', option => option.value));
  await page.$eval('#plan .figure', element => element.scrollIntoView({ block: 'center' }));
  const foot = await centre('#plan .pin .proposed');
  await page.mouse.move(foot.x + 1, foot.y);

  // 50 W and 0 dBi, 1.5 m over a head: 2.56 × 50 / (4π × 1.5²) = 4.53 W/m², against 2 W/m².
  const [, percent] = (await text('#readout')).match(/East 0\.\d m, north -?0\.\d m: yellow zone, about (\d+) %/);
  assert.ok(percent >= 226 && percent <= 260, percent);
  await page.mouse.move(foot.x + 450, foot.y);
  assert.match(await text('#readout'), /outside the zones/);
});

test('a cell of the matrix opens a budget that adds up', async () => {
  const margin = parseFloat(await text('.matrix button'));
  await page.click('.matrix button');
  const rows = await page.$eval('dialog[open] table', table => [...table.tBodies[0].rows].map(row => [...row.cells].map(cell => Number(cell.textContent))));
  const level = rows.slice(0, -2).reduce((sum, row) => sum + row[1], 0);
  assert.ok(Math.abs(level - rows.at(-2)[2] - margin) < 0.8);
  await page.click('dialog button');
  assert.equal(await page.$('dialog[open]'), null);
});

test('the findings sort and filter', async () => {
  const all = (await column(0)).length;
  await page.click('#findings th:nth-child(5)');
  const levels = (await column(4)).map(Number);
  assert.ok(levels.length > 2);
  assert.deepEqual(levels, levels.toSorted((a, b) => a - b));
  await page.click('#findings th:nth-child(5)');
  assert.deepEqual((await column(4)).map(Number), levels.toReversed());

  await page.select('#mechanism', 'Harmonic');
  assert.deepEqual(await column(2), ['harmonic 3', 'harmonic 3']);
  await page.select('#mechanism', '');
  await page.click('#new-only');
  assert.deepEqual(new Set(await column(8)), new Set(['New']));
  await page.type('#search', 'no such system');
  assert.equal(await text('#count'), `0 of ${all} rows shown.`);
});

test('nothing is wider than an A4 page', async () => {
  await page.emulateMediaType('print');
  await page.setViewport({ width: Math.floor((210 - 28) / 25.4 * 96), height: 1000 });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0);
});

test('there was no error and no request', () => assert.deepEqual(faults, []));
