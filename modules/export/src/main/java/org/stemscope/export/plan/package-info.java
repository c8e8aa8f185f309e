/** The second stage: the command for those files, and what it will lose. */
@NullMarked
package org.stemscope.export.plan;

import org.jspecify.annotations.NullMarked;
