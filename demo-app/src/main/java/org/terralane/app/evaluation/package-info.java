/**
 * Scores marking extractors, and a user's own predictions, against a dataset's ground truth masks.
 */
@NullMarked
package org.terralane.app.evaluation;

import org.jspecify.annotations.NullMarked;
