package org.stemscope.ffmpeg.picture;

/** Which lines of a frame are shown. */
public enum Fields {
    BOTH,
    TOP,
    BOTTOM
}
