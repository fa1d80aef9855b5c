// The workbench's line to its server, which holds the site and does all the physics.
/* exported Link */
'use strict';

/**
 * @typedef {{ eastM: number, northM: number, metresPerUnit: number }} View
 * @typedef {{ name: string, fields: Record<string, string | null> }} Row
 * @typedef {{ version: number, verdict: string, title: string, tally: string, plan: string, view: View, systems: Row[],
 *   canUndo: boolean, canRedo: boolean, last: string | null, script: string, file: string | null, isSaved: boolean }} State
 * @typedef {{ action: string, body: object, key?: string, done?: (error: string | null) => void }} Change
 */

class Link {
  /** @type {Change[]} */
  #waiting = [];
  #isSending = false;

  /** @param {{ show: (state: State) => void, fail: (error: string) => void, busy: (isBusy: boolean) => void }} page */
  constructor(page) {
    this.page = page;
  }

  /**
   * The answer's JSON, or `file` for a download. A failure comes as `error`.
   * @param {string} action @param {object} body
   */
  async ask(action, body = {}) {
    try {
      const response = await fetch(action, { method: 'POST', body: JSON.stringify(body) });
      if (!response.ok) return { error: response.status === 413 ? 'That is too long.' : 'The workbench refused that. Reload the page.' };
      return response.headers.get('Content-Type')?.includes('json') ? await response.json() : { file: await response.blob() };
    } catch {
      return { error: 'The workbench has stopped. Start it again in PowerShell.' };
    }
  }

  /**
   * Changes go one at a time, in order. One that still waits gives way to a later one of the same key.
   * @param {Change} change
   */
  send(change) {
    if (change.key && this.#waiting.at(-1)?.key === change.key) this.#waiting.pop();
    this.#waiting.push(change);
    if (!this.#isSending) void this.#drain();
  }

  /** Resolves once every change so far has been answered. @returns {Promise<void>} */
  settled() {
    return new Promise(resolve => this.send({ action: 'state', body: {}, done: () => resolve() }));
  }

  async #drain() {
    this.page.busy(this.#isSending = true);
    for (let change; (change = this.#waiting.shift());) {
      const answer = await this.ask(change.action, change.body);
      if (change.done) change.done(answer.error ?? null);
      else this.page.fail(answer.error ?? '');
      if (answer.plan) this.page.show(answer);
    }
    this.page.busy(this.#isSending = false);
  }
}
