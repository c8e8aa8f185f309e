package org.stemscope.export.spi;

import org.jspecify.annotations.Nullable;

/**
 * What a player needs besides the samples to show a picture rightly.
 *
 * @param aspect width to height on the screen; 0 if it is left to the codec
 * @param colour null where the codec states none
 */
public record Look(
        double aspect, Picture.Scan scan, @Nullable Colour colour) {}
