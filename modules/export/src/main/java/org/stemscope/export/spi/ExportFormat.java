package org.stemscope.export.spi;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.stemscope.media.RequestException;

/**
 * One row of the format table. Extend it, override {@link #sound}, {@link #picture} or both, and register it with
 * {@code @ServiceProvider(service = ExportFormat.class)}. Stems, ranges, names, the command, the queue and the checking
 * are the planner's.
 *
 * <p>Its methods are called on every change in the window, so they must be quick and keep no state. Each may throw
 * {@link RequestException} to refuse.
 */
public abstract class ExportFormat {

    /** What an output holds. */
    public enum Kind {
        AUDIO,
        VIDEO,
        IMAGE,
        /** A track's bytes as stored. */
        DATA;

        /** As JSON has it. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What sets some containers apart. */
    public enum Trait {
        /** Keeps the source's tracks apart where a stem names several with a picture, as a master does. */
        SEPARATE_TRACKS,
        /** Holds one audio stream at most. */
        ONE_SOUND_TRACK,
        /** Holds one channel, so each gets a file. */
        ONE_CHANNEL,
        /** Has no timestamps: all streams start together, and sound fills whole frames. */
        WHOLE_FRAMES,
        /** Holds SMPTE ST 436 ancillary data. */
        ANCILLARY_DATA,
        /** An image that moves, three seconds long unless an out point is given. */
        ANIMATED
    }

    private final String id;
    private final Kind kind;
    private final String extension;
    private final String muxer;
    private final String title;

    /**
     * @param id for {@code --format}
     * @param muxer for FFmpeg's {@code -f}
     */
    protected ExportFormat(String id, Kind kind, String extension, String muxer, String title) {
        this.id = id;
        this.kind = kind;
        this.extension = extension;
        this.muxer = muxer;
        this.title = title;
    }

    public final String id() {
        return id;
    }

    public final Kind kind() {
        return kind;
    }

    /** Without a dot. */
    public final String extension() {
        return extension;
    }

    public final String muxer() {
        return muxer;
    }

    public final String title() {
        return title;
    }

    public Set<Trait> traits() {
        return Set.of();
    }

    /** Its own settings. The planner adds those that all formats of its kind have. */
    public List<Setting> settings(Subject subject) {
        return List.of();
    }

    /** Where the choices call for mono tracks, how many there may be, ascending. Silence makes up the number. */
    public List<Integer> monoTracks(Choices choices) {
        return List.of();
    }

    /** The codec for one audio stream. Asked of audio and video formats. */
    public SoundCodec sound(Sound sound, Choices choices, Subject subject) {
        throw new RequestException("The format " + id + " holds no sound.");
    }

    /** The filters and codec for the picture. Asked of video and image formats. */
    public PictureCodec picture(Picture picture, Choices choices, Subject subject) {
        throw new RequestException("The format " + id + " holds no picture.");
    }

    /** Muxer options, metadata and finishing steps for one file. */
    public Wrapping wrap(Delivery delivery, Choices choices) {
        return Wrapping.of(muxer, 0);
    }

    @Override
    public final String toString() {
        return id;
    }
}
