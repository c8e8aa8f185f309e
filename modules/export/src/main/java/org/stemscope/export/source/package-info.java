/** What planning finds out about a source beyond its description: FFmpeg's view of it, and how it sounds. */
@NullMarked
package org.stemscope.export.source;

import org.jspecify.annotations.NullMarked;
