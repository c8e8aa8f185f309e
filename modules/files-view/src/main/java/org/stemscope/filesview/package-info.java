/** Many files at once: a row for each, one profile or preset, and one report. */
@NullMarked
package org.stemscope.filesview;

import org.jspecify.annotations.NullMarked;
