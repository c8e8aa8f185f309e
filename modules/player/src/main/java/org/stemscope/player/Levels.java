package org.stemscope.player;

import java.nio.FloatBuffer;
import java.util.Map;
import org.stemscope.audio.LiveMeter;
import org.stemscope.media.ChannelRef;

/**
 * What the meters show of a moment.
 *
 * @param peaks of every channel, heard or not, where 1 is full scale
 * @param mix what is heard
 * @param trace some of its samples, left and right in turn
 */
record Levels(Map<ChannelRef, Double> peaks, LiveMeter.Reading reading, Mix mix, FloatBuffer trace) {}
