// Dragging, panning and the keyboard on the workbench's plan. The server draws it.
/* exported PlanControl */
'use strict';

class PlanControl {
  /** @type {State | null} */
  #state = null;
  #row = 0;
  /** What the pointer holds: an antenna, or else the plan. @type {{ from: DOMPoint, at: DOMPoint | null, view: View, gesture: string, hasMoved: boolean } | null} */
  #held = null;
  /** Where the antenna was last sent, which may be ahead of the drawing. @type {DOMPoint | null} */
  #wanted = null;
  /** @type {View | null} */
  #wantedView = null;
  #keyGesture = '';

  /** @param {HTMLElement} box @param {Link} link @param {(row: number) => void} choose */
  constructor(box, link, choose) {
    this.box = box;
    this.link = link;
    this.choose = choose;
    box.addEventListener('pointerdown', event => this.#grab(event));
    box.addEventListener('pointermove', event => this.#drag(event));
    box.addEventListener('lostpointercapture', () => { this.#held = null; });
    box.addEventListener('keydown', event => this.#key(event));
    box.addEventListener('blur', () => { this.#keyGesture = ''; });
    box.addEventListener('wheel', event => {
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 1.25 : 0.8);
    }, { passive: false });
  }

  /** @param {State} state @param {number} row */
  show(state, row) {
    if (state !== this.#state) this.box.innerHTML = state.plan;
    if (row !== this.#row) this.#keyGesture = '';
    this.#state = state;
    this.#row = row;
    this.#markChosen();
  }

  /** Nothing is on its way any more, so the drawing is the truth. */
  settle() {
    this.#wanted = this.#wantedView = null;
    this.#markChosen();
  }

  /** @param {number} factor */
  zoom(factor) {
    const view = this.#wantedView ?? this.#state?.view;
    if (view) this.#look({ ...view, metresPerUnit: Math.min(Math.max(view.metresPerUnit / factor, 0.002), 5000) });
  }

  /** @param {View} view */
  #look(view) {
    this.#wantedView = view;
    this.link.send({ action: 'view', body: view, key: 'view' });
  }

  #frame() {
    return /** @type {SVGSVGElement} */ (this.box.querySelector('.figure > svg'));
  }

  /** @param {number} row Its place in metres; null where it has none. */
  #placeOf(row) {
    const { EastM, NorthM } = this.#state?.systems[row].fields ?? {};
    return EastM && NorthM ? new DOMPoint(Number(EastM), Number(NorthM)) : null;
  }

  #markChosen() {
    this.box.querySelector('.halo')?.remove();
    const view = this.#state?.view, at = this.#wanted ?? this.#placeOf(this.#row);
    if (!view || !at) return;
    const frame = this.#frame(), halo = document.createElementNS('http://www.w3.org/2000/svg', 'circle');
    halo.setAttribute('class', 'halo');
    halo.setAttribute('r', '13');
    halo.setAttribute('cx', `${frame.width.baseVal.value / 2 + (at.x - view.eastM) / view.metresPerUnit}`);
    halo.setAttribute('cy', `${frame.height.baseVal.value / 2 - (at.y - view.northM) / view.metresPerUnit}`);
    frame.querySelector('.view')?.append(halo);
  }

  /** @param {MouseEvent} event In the drawing's units. */
  #pointOf(event) {
    const figure = /** @type {SVGSVGElement} */ (this.box.querySelector('.figure'));
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(figure.getScreenCTM()?.inverse());
  }

  /** @param {PointerEvent} event */
  #grab(event) {
    if (!this.#state || event.button !== 0 || !(event.target instanceof Element) || !event.target.closest('.view')) return;
    const isChosen = event.target.matches('.halo');
    const name = event.target.closest('.pin')?.querySelector('[data-row]')?.getAttribute('data-row');
    const row = isChosen ? this.#row : this.#state.systems.findIndex(system => system.name === name);
    if (row >= 0) this.choose(row);
    const at = row < 0 ? null : this.#placeOf(row);
    this.#held = { from: this.#pointOf(event), at, view: this.#state.view, gesture: `drag ${Date.now()}`, hasMoved: false };
    this.box.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    if (!this.#held) return;
    const { from, at, view, gesture } = this.#held, now = this.#pointOf(event);

    // A click that trembles must not move an antenna.
    this.#held.hasMoved ||= Math.hypot(now.x - from.x, now.y - from.y) > 4;
    if (!this.#held.hasMoved) return;
    const eastM = (now.x - from.x) * view.metresPerUnit, northM = (from.y - now.y) * view.metresPerUnit;
    if (!at) return this.#look({ ...view, eastM: view.eastM - eastM, northM: view.northM - northM });
    const stepM = 10 ** Math.ceil(Math.log10(view.metresPerUnit));
    const snapped = (/** @type {number} */ metres) => Math.round(metres / stepM) * stepM;
    this.#move(new DOMPoint(snapped(at.x + eastM), snapped(at.y + northM)), gesture);
  }

  /** @param {DOMPoint} to @param {string} gesture */
  #move(to, gesture) {
    this.#wanted = to;
    this.#markChosen();
    this.link.send({ action: 'move', body: { row: this.#row, eastM: to.x, northM: to.y, gesture }, key: gesture });
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (!this.#state || event.ctrlKey || event.metaKey || event.altKey) return;
    if (['+', '=', '-'].includes(event.key)) return this.zoom(event.key === '-' ? 0.5 : 2);
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    const at = this.#wanted ?? this.#placeOf(this.#row);
    if (!way || !at) return;
    event.preventDefault();
    const stepM = 10 ** Math.ceil(Math.log10(2 * this.#state.view.metresPerUnit)) * (event.shiftKey ? 10 : 1);
    this.#move(new DOMPoint(at.x + way[0] * stepM, at.y + way[1] * stepM), this.#keyGesture ||= `keys ${Date.now()}`);
  }
}
