/** The features of sound that identifying and QC share: excerpts, spectra, likeness and speech. */
@NullMarked
package org.stemscope.identify.signal;

import org.jspecify.annotations.NullMarked;
