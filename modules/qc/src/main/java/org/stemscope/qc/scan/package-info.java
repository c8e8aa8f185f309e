/** The look at every sample for clicks, holes, flat tops and hum. */
@NullMarked
package org.stemscope.qc.scan;

import org.jspecify.annotations.NullMarked;
