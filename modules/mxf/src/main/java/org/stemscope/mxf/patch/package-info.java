/** Writes a copy of an MXF file in which only chosen sound, timecode and metadata differ. */
@NullMarked
package org.stemscope.mxf.patch;

import org.jspecify.annotations.NullMarked;
