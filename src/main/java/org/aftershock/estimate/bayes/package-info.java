/** Holschneider and others' Bayesian analysis of the Omori-Utsu law, and the resolution that a window of lags allows. Internal. */
@NullMarked
package org.aftershock.estimate.bayes;

import org.jspecify.annotations.NullMarked;
