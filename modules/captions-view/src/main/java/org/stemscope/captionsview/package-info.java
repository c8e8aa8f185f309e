/** The Captions tab. */
@NullMarked
package org.stemscope.captionsview;

import org.jspecify.annotations.NullMarked;
