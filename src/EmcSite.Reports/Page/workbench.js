// The workbench's fields, panels and buttons.
/* global Link, PlanControl */
(() => {
  'use strict';
  const part = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
  const list = /** @type {HTMLSelectElement} */ (part('#systems'));
  const fields = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll('#fields [name]')]);
  const tabs = /** @type {HTMLButtonElement[]} */ ([...document.querySelectorAll('#tabs button')]);
  const radius = /** @type {HTMLInputElement} */ (part('#search input'));
  const panel = part('#panel');
  const siteName = document.body.dataset.name ?? '';

  /** @type {State} */
  let state;
  let tab = sessionStorage.getItem('tab') ?? 'causes';
  let panelVersion = -1, panelRequest = 0, panelTimer = 0, isClosed = false;

  const fail = (/** @type {string} */ error) => { part('#message').textContent = error; };
  const link = new Link({ show, fail, busy });
  const plan = new PlanControl(part('#plan'), link, choose);

  /** @param {boolean} isBusy */
  function busy(isBusy) {
    if (isClosed) return;
    part('#verdict').ariaBusy = `${isBusy}`;
    clearTimeout(panelTimer);
    if (isBusy || !state) return;
    plan.settle();

    // After a pause, so that a panel does not hold up the next step of a drag.
    if (panelVersion !== state.version) panelTimer = setTimeout(loadPanel, 200);
  }

  /** @param {State} next */
  function show(next) {
    if (isClosed) return;
    state = next;
    if (list.length === 0) {
      list.append(...state.systems.map(system => new Option(system.name)));
      const proposed = state.systems.findIndex(system => system.fields.Status === 'Proposed');
      list.selectedIndex = Math.max(0, Number(sessionStorage.getItem(location.pathname) ?? proposed));
      radius.value = `${Number((300 * state.view.metresPerUnit).toPrecision(1))}`;
    }
    state.systems.forEach((system, row) => { list.options[row].className = system.fields.Status ?? ''; });
    part('#verdict').className = `verdict ${state.verdict}`;
    part('#verdict strong').textContent = state.title;
    part('#verdict p').textContent = state.tally;
    part('#script pre').textContent = state.script;
    part('#saved').textContent = state.isSaved ? `Saved in ${state.file}` : state.file || state.canUndo ? 'Not saved' : '';
    part('#save').hidden = !state.file;
    part('#undo').toggleAttribute('disabled', !state.canUndo);
    part('#undo').title = `Ctrl+Z ${state.last ?? ''}`;
    part('#redo').toggleAttribute('disabled', !state.canRedo);
    panel.ariaBusy = `${panelVersion !== state.version}`;
    showSystem();
  }

  function showSystem() {
    const values = state.systems[list.selectedIndex].fields;
    for (const field of fields) {
      field.closest('label')?.toggleAttribute('hidden', values[field.name] === null);

      // What is being typed, or was refused, stays.
      if (!field.dataset.isTyped) field.value = values[field.name] ?? '';
    }
    part('#existing').hidden = values.Status !== 'Existing';
    plan.show(state, list.selectedIndex);
  }

  /** @param {number} row */
  function choose(row) {
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    list.selectedIndex = row;
    sessionStorage.setItem(location.pathname, `${row}`);
    for (const field of fields) accept(field);
    showSystem();
  }

  /** @param {HTMLInputElement} field */
  function accept(field) {
    delete field.dataset.isTyped;
    setFault(field, null);
  }

  /** @param {HTMLInputElement} field @param {string | null} error */
  function setFault(field, error) {
    field.parentElement?.querySelector('.fault')?.remove();
    field.ariaInvalid = `${error !== null}`;
    if (error !== null) field.after(Object.assign(document.createElement('span'), { className: 'fault', role: 'alert', textContent: error }));
  }

  /** @param {HTMLInputElement} field */
  function submit(field) {
    const body = { row: list.selectedIndex, field: field.name, text: field.value };
    link.send({
      action: 'set',
      body,
      done: error => {
        if (list.selectedIndex !== body.row) fail(error ? `${state.systems[body.row].name}: ${error}` : '');
        else if (error) setFault(field, error);
        else if (field.value === body.text) accept(field);
      },
    });
  }

  async function loadPanel() {
    clearTimeout(panelTimer);
    if (isClosed) return;
    const request = ++panelRequest;
    for (const button of tabs) {
      button.ariaSelected = `${button.value === tab}`;
      button.tabIndex = button.value === tab ? 0 : -1;
    }
    part('#search').hidden = tab !== 'places';
    part('#script').hidden = tab !== 'script';
    panel.hidden = tab === 'script';
    panel.ariaBusy = 'true';
    panelVersion = -1;
    const answer = tab === 'script' ? { html: '', version: state.version } : await link.ask('panel', { name: tab });
    if (request !== panelRequest || answer.stale || isClosed) return;
    if (answer.error) panel.textContent = answer.error;
    else panel.innerHTML = answer.html;
    panelVersion = answer.version ?? -1;
    panel.ariaBusy = 'false';
  }

  /** @param {HTMLButtonElement} button */
  function openTab(button) {
    sessionStorage.setItem('tab', tab = button.value);
    button.focus();
    panel.textContent = 'Working…';
    void loadPanel();
  }

  /** @param {string} action @param {string} ending */
  async function download(action, ending) {
    const button = part(`#${action}`);
    button.ariaBusy = 'true';
    await link.settled();
    const { file, error } = await link.ask(action);
    button.ariaBusy = 'false';
    fail(error ?? '');
    if (!file) return;
    Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: siteName + ending }).click();
  }

  /** @param {SubmitEvent} event */
  async function search(event) {
    event.preventDefault();
    panel.textContent = 'Searching…';
    await link.settled();
    const answer = await link.ask('search', { row: list.selectedIndex, text: radius.value });
    setFault(radius, answer.error ?? null);
    if (answer.plan) show(answer);
    void loadPanel();
  }

  async function close() {
    await link.settled();
    if (state.file && state.canUndo && !state.isSaved && !confirm(`Close without saving ${state.file}? PowerShell still gets the edited systems.`)) return;
    const { error } = await link.ask('close');
    if (error) return fail(error);
    isClosed = true;
    part('#bench').replaceWith(Object.assign(document.createElement('main'), { innerHTML: '<h2>Closed</h2><p>PowerShell has the edited systems.</p>' }));
  }

  /** @param {string} action */
  function act(action) {
    // A value that is still being typed comes first.
    if (action === 'save' && document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    if (action === 'save' && !state.file) void download('project', '.emcsite');
    else link.send({ action, body: {} });
  }

  part('#name').textContent = siteName;
  list.addEventListener('change', () => choose(list.selectedIndex));
  for (const field of fields) {
    field.addEventListener('input', () => { field.dataset.isTyped = 'yes'; });
    field.addEventListener('change', () => submit(field));
    field.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape') return;
      accept(field);
      showSystem();
    });
  }
  tabs.forEach((button, index) => {
    button.addEventListener('click', () => openTab(button));
    button.addEventListener('keydown', ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (step) openTab(tabs[(index + step + tabs.length) % tabs.length]);
    });
  });
  panel.addEventListener('click', ({ target }) => {
    if (!(target instanceof HTMLElement) || !target.dataset.act) return;
    link.send({ action: target.dataset.act, body: { index: Number(target.dataset.index ?? 0), version: panelVersion } });
    panelVersion = -1;
    part('#sheet').focus();
  });
  for (const action of ['undo', 'redo', 'save']) part(`#${action}`).addEventListener('click', () => act(action));
  document.addEventListener('keydown', event => {
    const action = { z: event.shiftKey ? 'redo' : 'undo', y: 'redo', s: 'save' }[event.key.toLowerCase()];
    const isTyping = event.target instanceof HTMLInputElement && event.target.dataset.isTyped;
    if (!action || !(event.ctrlKey || event.metaKey) || (isTyping && action !== 'save')) return;
    event.preventDefault();
    act(action);
  });
  part('#fields').addEventListener('submit', event => event.preventDefault());
  part('#search').addEventListener('submit', search);
  part('#project').addEventListener('click', () => download('project', '.emcsite'));
  part('#report').addEventListener('click', () => download('report', '.html'));
  part('#copy').addEventListener('click', () => navigator.clipboard.writeText(state.script).catch(() => fail('The browser would not copy it. Select the text instead.')));
  part('#close').addEventListener('click', close);
  part('#zoom-in').addEventListener('click', () => plan.zoom(2));
  part('#zoom-out').addEventListener('click', () => plan.zoom(0.5));
  part('#zoom-all').addEventListener('click', () => link.send({ action: 'view', body: {}, key: 'view' }));
  link.send({ action: 'state', body: {} });
})();
