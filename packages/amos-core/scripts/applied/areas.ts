import type { Area } from './cases.js';
import { STATISTICS } from './statistics.js';
import { STRUVE } from './struve.js';

export const AREAS: Area[] = [STATISTICS, STRUVE];
