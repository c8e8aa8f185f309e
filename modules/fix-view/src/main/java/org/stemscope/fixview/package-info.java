/** The Fix window. */
@NullMarked
package org.stemscope.fixview;

import org.jspecify.annotations.NullMarked;
