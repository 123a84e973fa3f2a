// Complex-step differentiation: Im f(x + ih)/h is f′(x). The certified fixture has the values' parts beside every axis.
import { complex } from '@amos644/complex';
import { expect, test } from 'vitest';
import { expectClose, exported } from './support.js';

// mpmath, 200 digits.
test.each([
  ['besselJRatio', 0, 5, 1e-20, 1.8445106584266944, 4.0333174373643386e-20],
  ['besselJRatio', 0.75, -9.2, -1e-60, -1.5932730829761153, -3.10556447482314e-60],
  ['besselJRatio', -6.1, -57.5, 1e-60, -0.6503011179366408, 1.5495588921790428e-60],
  ['besselJRatio', 0.2, 1e-20, 18.5, 2.0814962628132556e-23, 0.9618372122206446],
  ['besselIRatio', 0, 18.3, 1e-30, 0.9722819689696337, 1.5376105777543381e-33],
  ['besselIRatio', 1.5, 1e-60, -178.75, 1.1061806935885506e-60, 0.3148570185412583],
  ['besselIRatio', -11.75, -1e-60, 4.25, 5.3714752653881175e-62, -0.2071396317177173],
  ['besselIRatio', -0.6, -294.5, 1e-9, -1.000340194888142, -1.1573289558300996e-15],
  ['besselKRatio', 7.2, 1e-60, -0.52, 4.033396207294689e-14, 27.65028381887978],
  ['besselKRatio', -14.35, 1e-60, -3.6, 9.36466891577076e-14, -0.13760145284911818],
  ['besselKRatio', -18.4, -2.6, -1e-36, -0.0742756598332938, 2.2433395856210938e-26],
  ['besselKRatio', 0.2, -271, 1e-9, 0.997415539144475, -9.542070913857546e-15],
  ['besselKRatio', -2.5, -1e-193, 6e-170, -1e-193 / 3, 2e-170],
  ['besselKRatio', 2.3, 4, 1e-20, 1.8228688216029412, -2.291656094720221e-21],
  ['besselJOrderDerivative', 1.3, 2, 1e-20, -0.1976833247763809, 3.9365943147196976e-21],
  ['besselYOrderDerivative', 0.7, 25, 1e-20, 0.10526336195702017, -2.245670248281195e-21],
  ['besselIOrderDerivative', 3, 6, 1e-20, -15.657582552280703, -1.3910058168524408e-19],
  ['besselKOrderDerivative', 1.3, 2, 1e-20, 0.08411582549590768, -1.494963089050758e-21],
])('each part of %s(%d, %d + %di)', (name, nu, x, y, re, im) => {
  const got = exported[name](nu, complex(x, y));
  expectClose(got.re, re, 32);
  expectClose(got.im, im, 32);
  if (!name.endsWith('Ratio')) return;
  const [first, second] = exported[`${name}Sequence`](nu, complex(x, y), 3);
  expectClose(first, re, 32);
  expectClose(second, im, 32);
});

test('the ratio of K at the order −½ is 1', () => {
  expect(exported.besselKRatio(-0.5, complex(-17, 1e-7))).toEqual({ re: 1, im: 0 });
});
