/** A corrected copy of an MXF. */
@NullMarked
package org.stemscope.fix;

import org.jspecify.annotations.NullMarked;
