/** Where a programme begins and ends: line-up, clock and parts. */
@NullMarked
package org.stemscope.identify.bounds;

import org.jspecify.annotations.NullMarked;
