/** What travels inside PCM: ST 337 programmes and linear timecode. */
@NullMarked
package org.stemscope.carried;

import org.jspecify.annotations.NullMarked;
