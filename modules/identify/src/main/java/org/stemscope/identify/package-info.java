/** Which channels belong together, in what order and role, from their sound. */
@NullMarked
package org.stemscope.identify;

import org.jspecify.annotations.NullMarked;
