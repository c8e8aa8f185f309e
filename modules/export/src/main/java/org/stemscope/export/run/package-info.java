/** The third stage: running the commands in a hidden folder, and giving the results their names. */
@NullMarked
package org.stemscope.export.run;

import org.jspecify.annotations.NullMarked;
