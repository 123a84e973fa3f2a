// Runs every example.
import './nag/s17dl.js';
import './nag/s17dl-toolbox.js';
import './nag/s17dc.js';
import './nag/s17dg.js';
import './nag/s18gk.js';
import './nag/s17aj.js';
import './nag/s17aw.js';
import './nag/s17awc.js';
import './mie-scattering.js';
import './matern-fit.js';
import './von-mises-fisher.js';
import './detection-probability.js';
import './gaussian-beam.js';
import './correlation-function.js';
import './dipole.js';
