// The twins of the Struve functions and of the integrals, against their certified values.
import { arrayWay } from '../../amos-core/scripts/applied/cases.js';
import { STRUVE } from '../../amos-core/scripts/applied/struve.js';
import { testArea } from '../../amos-core/test/applied-fixture.js';
import * as real from '../src/real.js';

testArea(STRUVE, arrayWay(real));
