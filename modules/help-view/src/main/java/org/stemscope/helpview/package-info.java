/** The manual, offline, and the sheet of keys. */
@NullMarked
package org.stemscope.helpview;

import org.jspecify.annotations.NullMarked;
