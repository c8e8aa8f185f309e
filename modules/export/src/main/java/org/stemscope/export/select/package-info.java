/** The first stage: which files a request makes, what goes into each, and their names. */
@NullMarked
package org.stemscope.export.select;

import org.jspecify.annotations.NullMarked;
