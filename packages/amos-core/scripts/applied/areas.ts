import type { Area } from './cases.js';
import { STATISTICS } from './statistics.js';

export const AREAS: Area[] = [STATISTICS];
