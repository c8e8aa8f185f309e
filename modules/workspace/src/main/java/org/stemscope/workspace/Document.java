package org.stemscope.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Cue;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.media.Timeline;

/**
 * An open file, and what all windows share about it. Event thread only, except for {@link #source} and {@link #file}.
 */
public final class Document {
    private final MediaSource source;
    private final Timeline timeline;
    private final Value<Position> playhead = new Value<>(Position.START);
    private final Value<Optional<Range>> range = new Value<>(Optional.empty());
    private final Value<List<Stem>> selection = new Value<>(List.of());
    private final StemList stems;
    private final Value<Set<ChannelRef>> solo = new Value<>(Set.of());
    private final Value<Set<ChannelRef>> mute = new Value<>(Set.of());
    private final Value<List<Mark>> marks = new Value<>(List.of());
    private final Value<List<DerivedLane>> derivedLanes = new Value<>(List.of());
    private final Value<Optional<MediaSource>> heardInstead = new Value<>(Optional.empty());
    private final Value<List<Cue>> cues = new Value<>(List.of());
    private final Map<Class<?>, Object> attachments = new HashMap<>();
    private final List<Runnable> closers = new ArrayList<>();
    private @Nullable DocumentWindow window;

    /** Windows get their documents from {@link Workspace}; a model's test may make its own. */
    public Document(MediaSource source) {
        this.source = source;
        this.timeline = source.file().timeline();
        this.stems = new StemList(source.file());
    }

    public MediaSource source() {
        return source;
    }

    public MediaFile file() {
        return source.file();
    }

    public Timeline timeline() {
        return timeline;
    }

    /** Move it with {@link #seek}. */
    public Value<Position> playhead() {
        return playhead;
    }

    /** Moves the playhead, keeping it inside the file. */
    public void seek(Position position) {
        if (position.count() < 0) {
            playhead.set(Position.START);
        } else if (position.compareTo(timeline.end()) >= 0) {
            playhead.set(timeline.frame(Math.max(0, timeline.frames() - 1)));
        } else {
            playhead.set(position);
        }
    }

    /** The in and out points, once either is set. */
    public Value<Optional<Range>> range() {
        return range;
    }

    /** The tracks and channels that are selected in the stream tree, a stem each. */
    public Value<List<Stem>> selection() {
        return selection;
    }

    /** The programmes that the channels form, the main one first. {@link #stemList} knows more of each. */
    public Value<List<Stem>> stems() {
        return stems.stems();
    }

    public StemList stemList() {
        return stems;
    }

    public Value<Set<ChannelRef>> solo() {
        return solo;
    }

    public Value<Set<ChannelRef>> mute() {
        return mute;
    }

    /** Sound that the player plays in place of the file's own, such as a fix's preview. It has the file's channels. */
    public Value<Optional<MediaSource>> heardInstead() {
        return heardInstead;
    }

    /** The captions that are drawn on the picture and in a lane, in order of their starts. */
    public Value<List<Cue>> cues() {
        return cues;
    }

    public Value<List<Mark>> marks() {
        return marks;
    }

    /** Lanes to draw under the file's own. */
    public Value<List<DerivedLane>> derivedLanes() {
        return derivedLanes;
    }

    /** The measurements of its sound. Asking for them starts the pass. */
    public Measurements measurements() {
        return attachment(Measurements.class, Measurements::new);
    }

    /** A module's own state for this file, made on first use. */
    public <T> T attachment(Class<T> type, Function<Document, T> maker) {
        Object existing = attachments.get(type);
        if (existing != null) {
            return type.cast(existing);
        }
        T made = maker.apply(this);
        attachments.put(type, made);
        return made;
    }

    /** Runs when the file is closed, before its source is. */
    public void onClose(Runnable closer) {
        closers.add(closer);
    }

    /** Whether an installed window would answer this request. */
    public boolean canSend(Request request) {
        return handlerOf(request).isPresent();
    }

    public void send(Request request) {
        handlerOf(request).ifPresent(handler -> handler.handle(this, request));
    }

    /** The title of the tab that is in front; empty if there is none. */
    public String tab() {
        return window == null ? "" : window.tab();
    }

    /** Brings the tab of this title to the front, and says whether the file has one. */
    public boolean showTab(String title) {
        int index = window().views().stream().map(DocumentView::title).toList().indexOf(title);
        return index >= 0 && window().show(index).isPresent();
    }

    /** Brings a tab to the front, and returns what its view created; empty if this file has no such tab. */
    public Optional<JComponent> show(Class<? extends DocumentView> view) {
        return window == null ? Optional.empty() : window.show(view);
    }

    DocumentWindow window() {
        if (window == null) {
            window = new DocumentWindow(this);
        }
        return window;
    }

    void closed() {
        List.copyOf(closers).forEach(Runnable::run);
        closers.clear();
        Work.quietly(
                progress -> {
                    source.close();
                    return source;
                },
                closed -> {},
                Messages::failed);
    }

    private Optional<? extends Request.Handler> handlerOf(Request request) {
        return Lookup.getDefault().lookupAll(Request.Handler.class).stream()
                .filter(handler -> handler.handles(this, request))
                .findFirst();
    }
}
