/** The waveform monitor, RGB parade and vectorscope. */
@NullMarked
package org.stemscope.scopesview;

import org.jspecify.annotations.NullMarked;
