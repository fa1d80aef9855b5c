// Pans and zooms the site plan, switches its layers, and shows the values under the pointer.
(() => {
  'use strict';

  /** @typedef {{ west: number, south: number, step: number, columns: number, rows: number, levels: string }} Grid */

  const source = document.getElementById('plan-data');
  const view = document.querySelector('#plan .view');
  if (!source || !(view instanceof SVGGElement)) return;

  /**
   * The plan's top left corner in metres, and grids from the finest, each a byte a point in half decibels from floorDb.
   * @type {{ west: number, north: number, metresPerUnit: number, width: number, height: number, floorDb: number, complete: boolean, grids: Grid[] }}
   */
  const plan = JSON.parse(source.textContent ?? '');
  const grids = plan.grids.map(grid => ({ ...grid, levels: atob(grid.levels) }));
  const readout = /** @type {HTMLElement} */ (document.getElementById('readout'));
  const names = /** @type {SVGGElement[]} */ ([...view.querySelectorAll('.pin')]).reverse().map(pin => {
    const name = /** @type {SVGGElement} */ (pin.querySelector('.name'));
    return { pin, name, wasPlaced: name.getAttribute('visibility') === 'visible' };
  }).sort((a, b) => Number(b.wasPlaced) - Number(a.wasPlaced));
  let zoom = 1, left = 0, top = 0;

  /** @param {string} selector @param {string} name @param {string} value */
  function set(selector, name, value) {
    for (const element of document.querySelectorAll(`#plan .whole ${selector}`)) element.setAttribute(name, value);
  }

  // Each name keeps its place beside its symbol, and gives way to any earlier one that it would cover.
  function drawPins() {
    /** @type {DOMRect[]} */
    const shown = [];
    for (const { pin, name, wasPlaced } of names) {
      const x = left + zoom * Number(pin.dataset.x), y = top + zoom * Number(pin.dataset.y);
      const [dx, dy, width, height] = (name.dataset.box ?? '').split(' ').map(Number);
      const box = new DOMRect(x + dx, y + dy, width - 0.1, height - 0.1);
      const covers = (/** @type {DOMRect} */ other) => box.left < other.right && other.left < box.right && box.top < other.bottom && other.top < box.bottom;
      const fits = (wasPlaced || zoom > 1) && !shown.some(covers);
      if (fits) shown.push(box);
      pin.setAttribute('transform', `translate(${x} ${y})`);
      name.setAttribute('visibility', fits ? 'visible' : 'hidden');
    }
  }

  function draw() {
    set('.world', 'transform', `matrix(${zoom} 0 0 ${zoom} ${left} ${top})`);
    set('pattern', 'patternTransform', `scale(${1 / zoom})`);
    drawPins();

    const least = 50 * plan.metresPerUnit / zoom, power = 10 ** Math.floor(Math.log10(least));
    const metres = power * ([1, 2, 5].find(step => step * power >= least) ?? 10);
    set('.scale path', 'd', `M0 -5V0H${metres * zoom / plan.metresPerUnit}V-5`);
    document.querySelector('#plan .scale text')?.replaceChildren(`${Number(metres.toPrecision(1))} m`);
  }

  /** @param {number} factor @param {{ x: number, y: number }} about */
  function zoomBy(factor, about) {
    const next = Math.min(Math.max(zoom * factor, 0.25), Math.max(4, plan.metresPerUnit * 200));
    left = about.x - (about.x - left) * next / zoom;
    top = about.y - (about.y - top) * next / zoom;
    zoom = next;
    draw();
  }

  /** @param {MouseEvent} event */
  const pointOf = event => new DOMPoint(event.clientX, event.clientY).matrixTransform(view.getScreenCTM()?.inverse());

  /**
   * The highest of the four grid points around a place, in percent of the public limit.
   * @param {number} east @param {number} north
   */
  function exposureAt(east, north) {
    for (const grid of grids) {
      const column = Math.floor((east - grid.west) / grid.step), row = Math.floor((north - grid.south) / grid.step);
      if (column < 0 || row < 0 || column >= grid.columns - 1 || row >= grid.rows - 1) continue;
      const at = row * grid.columns + column;
      const level = Math.max(...[at, at + 1, at + grid.columns, at + grid.columns + 1].map(i => grid.levels.charCodeAt(i)));
      return 100 * 10 ** ((plan.floorDb + level / 2) / 10);
    }
    return null;
  }

  /** @param {DOMPoint} point */
  const report = point => {
    const world = new DOMPoint((point.x - left) / zoom, (point.y - top) / zoom);
    const east = plan.west + world.x * plan.metresPerUnit, north = plan.north - world.y * plan.metresPerUnit;
    /** @param {string} zone */
    const inside = zone => [...view.querySelectorAll(`.world path.${zone}`)].some(path => path instanceof SVGPathElement && path.isPointInFill(world));
    const percent = exposureAt(east, north);
    const zone = inside('red') ? 'red zone' : inside('keep-out') ? 'too near an antenna to predict'
      : inside('yellow') ? 'yellow zone' : plan.complete ? 'outside the zones' : 'zone unknown: sources are missing';
    const level = percent === null ? '' : `, about ${Number(percent.toPrecision(2))} % of the public limit${plan.complete ? '' : ' from the known sources'}`;
    readout.textContent = `East ${east.toFixed(1)} m, north ${north.toFixed(1)} m: ${zone}${level}`;
  };

  /** @type {DOMPoint | null} */
  let held = null;
  view.addEventListener('pointerdown', event => { held = pointOf(event); });
  for (const name of ['pointerup', 'pointercancel']) window.addEventListener(name, () => { held = null; });
  view.addEventListener('pointermove', event => {
    const point = pointOf(event);
    if (held) {
      left += point.x - held.x;
      top += point.y - held.y;
      held = point;
      draw();
    }
    report(point);
  });
  view.addEventListener('dblclick', event => zoomBy(4, pointOf(event)));

  // The plain wheel keeps scrolling the page.
  view.addEventListener('wheel', event => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomBy(event.deltaY < 0 ? 1.3 : 1 / 1.3, pointOf(event));
  }, { passive: false });

  const middle = { x: plan.width / 2, y: plan.height / 2 };
  document.getElementById('zoom-in')?.addEventListener('click', () => zoomBy(2, middle));
  document.getElementById('zoom-out')?.addEventListener('click', () => zoomBy(0.5, middle));
  document.getElementById('zoom-reset')?.addEventListener('click', () => { zoom = 1; left = top = 0; draw(); });
  document.getElementById('zoom-to')?.addEventListener('change', ({ target }) => {
    if (!(target instanceof HTMLSelectElement) || !target.value) return;
    const [x, y, radius] = target.value.split(' ').map(Number);
    zoom = plan.height / (2.4 * radius);
    left = middle.x - zoom * x;
    top = middle.y - zoom * y;
    draw();
  });
  for (const box of document.querySelectorAll('#plan input')) {
    if (box instanceof HTMLInputElement) box.addEventListener('change', () => set(`.${box.value}`, 'display', box.checked ? 'inline' : 'none'));
  }
})();
