/** IMF and DCP packages as one timeline. */
@NullMarked
package org.stemscope.composition;

import org.jspecify.annotations.NullMarked;
