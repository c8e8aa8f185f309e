/** The AS-11 UK DPP rules, and a programme's parts. */
@NullMarked
package org.stemscope.as11;

import org.jspecify.annotations.NullMarked;
