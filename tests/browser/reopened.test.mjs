// The project that workbench.test.mjs saved, in a new workbench.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { browser, faults, text, value } from './bench.mjs';

after(() => browser.close());

test('the antenna is where it was dragged', async () => {
  assert.match(await text('#verdict strong'), /^Compatible/);
  assert.ok(Number(await value('EastM')) < -10);
  assert.deepEqual(faults, []);
});
