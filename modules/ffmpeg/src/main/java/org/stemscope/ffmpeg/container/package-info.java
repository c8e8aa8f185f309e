/** What FFmpeg does not tell of a container, read from its bytes: whether it is whole, and a recorder's notes. */
@NullMarked
package org.stemscope.ffmpeg.container;

import org.jspecify.annotations.NullMarked;
