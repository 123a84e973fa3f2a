/**
 * Runs in the playground's page before its scripts, so it refers to nothing outside itself. It defines `observer`, which sees only
 * what the page shows: its elements, its address, and what is drawn on its canvas.
 */
export function installObserver() {
  const SAMPLES = 7;
  const element = (id) => document.getElementById(id);
  const errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));

  let workerReplies = 0;
  globalThis.Worker = class extends Worker {
    constructor(...values) {
      super(...values);
      this.addEventListener('message', () => workerReplies++);
    }
  };

  // The corners of the first curve: the first long path since the picture was cleared, which sets its scale.
  let path = [];
  let firstCurve;
  const spy = (method, see) => {
    const original = CanvasRenderingContext2D.prototype[method];
    CanvasRenderingContext2D.prototype[method] = function (...values) {
      if (this.canvas.id === 'picture') see(values, this);
      return original.apply(this, values);
    };
  };
  spy('scale', () => (firstCurve = undefined));
  spy('setLineDash', () => (path = []));
  spy('lineTo', (corner) => path.push(corner));
  spy('stroke', (_, context) => {
    if (context.lineWidth === 2) firstCurve ??= path;
  });

  const spread = (items) =>
    items.length < SAMPLES
      ? []
      : Array.from({ length: SAMPLES }, (_, k) => items[Math.floor(((k + 0.37) * items.length) / SAMPLES)]);

  function picture() {
    const canvas = element('picture');
    const { width, height } = canvas;
    const pixels = new Uint32Array(canvas.getContext('2d').getImageData(0, 0, width, height).data.buffer);
    const places = Array.from({ length: SAMPLES }, (_, k) => [
      Math.floor((width * (k + 0.4)) / SAMPLES),
      Math.floor(height * ((0.1 + 0.618 * k) % 1)),
    ]);
    return {
      width,
      height,
      isEmpty: pixels.every((pixel) => pixel === 0),
      fingerprint: pixels.reduce((sum, pixel) => (Math.imul(sum, 31) + pixel) | 0, 0),
      pixels: places.map(([x, y]) => ({ x, y, colour: pixels[y * width + x] })),
      corners: spread((firstCurve ?? []).filter(([, y]) => y >= 0 && y <= height)),
    };
  }

  async function settle() {
    while (element('plot')?.ariaBusy !== 'false') await new Promise((resolve) => setTimeout(resolve));
  }

  async function look() {
    await settle();
    const box = (id) => (element(id).checkVisibility() ? element(id).value : undefined);
    const texts = ['title', 'formula', 'value', 'remark', 'code', 'notice', 'legend', 'mode-hint'];
    return {
      ...Object.fromEntries(['order', 'parameter', 'derivative', 'point', 'curves'].map((id) => [id, box(id)])),
      ...Object.fromEntries(texts.map((id) => [id, element(id).textContent])),
      name: element('function').value,
      scaled: element('scaled').checked,
      log: element('log').checked,
      pinned: element('pin').ariaPressed === 'true',
      mode: element('plane-mode').ariaPressed === 'true' ? 'plane' : 'graph',
      address: location.hash,
      picture: picture(),
      errors: errors.splice(0),
    };
  }

  /** Sets a control, or with no value presses it, by the events that a user's action would send. */
  function act(id, value) {
    const control = element(id);
    if (value === undefined) return control.click();
    if (control.type === 'checkbox') return control.checked !== value && control.click();
    control.value = value;
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  }

  /** Each step is a list of actions, after which the page is looked at. */
  async function run(steps) {
    const seen = [];
    for (const actions of steps) {
      for (const action of actions) act(...action);
      seen.push(await look());
    }
    return seen;
  }

  globalThis.observer = { look, run, workerReplies: () => workerReplies };
}
