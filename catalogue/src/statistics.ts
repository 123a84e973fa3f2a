import type { Section } from './entry.js';

export const STATISTICS = {} satisfies Section;
