/** The fourth stage: reading each output back, and comparing it with its plan. */
@NullMarked
package org.stemscope.export.check;

import org.jspecify.annotations.NullMarked;
