// One sitting at the workbench. The proposed antenna stands 3 m from a balcony, which is over its limit.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { browser, faults, page, settled, shows, text, value } from './bench.mjs';

after(() => browser.close());

async function chord(modifier, key) {
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
  await settled();
}

async function enter(name, typed) {
  await page.focus(`[name=${name}]`);
  await chord('Control', 'a');
  await page.keyboard.type(`${typed}\n`);
  await settled();
}

async function undo() {
  await page.click('#undo');
  await settled();
}

test('names are shown as text', async () => {
  await shows('#panel', /Balcony/);
  assert.match(await text('#systems'), /<img src=x/);
  assert.match(await text('h1'), /<script>/);
  assert.equal(await page.$$eval('img', images => images.length), 0);
  assert.equal(await text('#verdict strong'), 'Incompatible');
});

test('a bad edit is told beside its field, and loses nothing', async () => {
  await enter('PowerW', 'plenty');
  assert.match(await text('label:has([name=PowerW]) .fault'), /plenty/);
  assert.equal(await value('PowerW'), 'plenty');
  await page.keyboard.press('Escape');
  assert.equal(await value('PowerW'), '100');
  await enter('PowerW', '30 dBm');
  assert.equal(await value('PowerW'), '1');
  assert.match(await text('#verdict strong'), /^Compatible/);
  await chord('Control', 'z');
  assert.equal(await value('PowerW'), '100');
});

test('the arrow keys move the antenna, and one undo takes it back', async () => {
  await page.focus('#plan');
  await chord('Shift', 'ArrowUp');
  await page.keyboard.press('ArrowUp');
  await settled();
  assert.equal(await value('NorthM'), '11');
  await chord('Control', 'z');
  assert.equal(await value('NorthM'), '0');
});

test('a recommendation is tried with one click', async () => {
  await page.click('[value=remedies]');
  await page.locator('#panel[aria-busy=false] [data-act=try]').click();
  await shows('#verdict strong', /^Compatible/);
  await undo();
});

test('a search shows its map, and its best place works', async () => {
  await page.click('[value=places]');
  await page.click('#search button');
  await page.waitForSelector('#plan .placement .by-Exposure');
  await page.locator('#panel[aria-busy=false] [data-act=place]').click();
  await shows('#verdict strong', /^Compatible/);
  await page.locator('#panel[aria-busy=false] [data-act=clear]').click();
  await page.waitForSelector('#plan .placement', { hidden: true });
  await undo();
  assert.equal(await text('#verdict strong'), 'Incompatible');
});

test('a drag changes the verdict, and survives a reload', async () => {
  await page.select('#systems', 'Old');
  const { x, y } = await page.$eval('#plan [data-row^="<img"]', symbol => {
    const { e, f } = symbol.getScreenCTM();
    return { x: e, y: f };
  });
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 220, y + 60, { steps: 8 });
  await page.mouse.up();
  await shows('#verdict strong', /^Compatible/);
  await settled();
  const eastM = await value('EastM');
  await page.reload();
  await settled();
  assert.equal(await value('EastM'), eastM);
  assert.equal(await text('#saved'), 'Not saved');
});

test('the changes and their PowerShell are shown', async () => {
  await page.click('[value=changes]');
  await shows('#panel', /Gone\s*Balcony/);
  await page.keyboard.press('ArrowRight');
  assert.equal((await text('#script pre')).match(/New-RadioSystem/g).length, 1);
});

test('the report is exported with what changed', async () => {
  await page.click('#report');
  const find = () => readdirSync(process.env.EMCSITE_DOWNLOADS).find(name => name.endsWith('.html'));
  for (let tries = 0; tries < 200 && !find(); tries++) await setTimeout(100);
  assert.match(readFileSync(join(process.env.EMCSITE_DOWNLOADS, find()), 'utf8'), /What changed/);
});

test('it saves and closes, with no error and no request elsewhere', async () => {
  await chord('Control', 's');
  assert.equal(await text('#saved'), 'Saved in small.emcsite');
  await page.click('#close');
  await shows('main', /Closed/);
  assert.deepEqual(faults, []);
});
