// Joins the page's parts. What the user does becomes a change of the scene, and every part is then shown from that scene.
import { element } from './element.js';
import { fillMenus, listenToControls, showControls } from './page/controls.js';
import { listenToGestures } from './page/gestures.js';
import { listenToKeys } from './page/keys.js';
import { listenToCopy, showReadout } from './page/readout.js';
import { Picture } from './picture/picture.js';
import { withView } from './state/changes.js';
import { readingOf } from './state/reading.js';
import { startStore } from './state/store.js';

const plot = element('plot');
const picture = new Picture();
const size = (): { width: number; height: number } => ({ width: plot.clientWidth, height: plot.clientHeight });

fillMenus();
const update = startStore(size(), (scene) => {
  const reading = readingOf(scene);
  showControls(scene, reading);
  showReadout(scene, reading);
  picture.show(scene, reading);
});

listenToControls(update);
listenToKeys(update);
listenToGestures(plot, update, (view, position) => picture.pointAt(view, position));
listenToCopy();
new ResizeObserver(() => update((scene) => withView(scene, size()))).observe(plot);
