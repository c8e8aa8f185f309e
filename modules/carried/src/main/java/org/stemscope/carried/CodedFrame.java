package org.stemscope.carried;

import org.stemscope.media.EditRate;

/** A whole frame of coded sound, whose checksums hold. */
sealed interface CodedFrame permits DolbyEFrame, Ac3Frame {
    /** As FFmpeg's decoder takes it. */
    byte[] packet();

    /** Frames a second. */
    EditRate rate();

    /** Of each channel, once decoded. */
    int samples();

    /** Frames that differ in this do not hold the same programmes. */
    int configuration();
}
