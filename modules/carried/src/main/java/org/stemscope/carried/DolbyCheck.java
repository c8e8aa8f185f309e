package org.stemscope.carried;

import java.io.IOException;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.stemscope.media.Stem;
import org.stemscope.media.Units;
import org.stemscope.media.VideoTrack;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Severity;

/** Follows every burst of Dolby E, AC-3 and E-AC-3 without decoding it: continuity, guard band and frame rate. */
@ServiceProvider(service = Check.class, position = 285)
public final class DolbyCheck extends Check {
    public DolbyCheck() {
        super("dolby-e", "Dolby E and AC-3", Severity.WARNING);
    }

    @Override
    public void run(Inspection inspection) throws IOException {
        if (!(inspection.source() instanceof CarryingSource source)) {
            return;
        }
        for (DataStream stream : source.streams()) {
            try (BurstReader reader = new BurstReader(source, stream.carrier())) {
                new Follower(inspection, stream).follow(reader);
            }
            for (VideoTrack picture : source.file().videoTracks()) {
                if (stream.sample() instanceof DolbyEFrame
                        && StreamSurvey.picturesToAFrame(
                                        source.file(), stream.sample().rate())
                                == 0) {
                    inspection.report(Finding.of("The Dolby E is for "
                                    + stream.sample().rate().label() + " fps, and the picture runs at "
                                    + picture.info().editRate().label() + ". A cut on a picture frame will break it.")
                            .on(Stem.of(stream.carrier()))
                            .about("rate"));
                }
            }
        }
    }

    /** One pass over a stream. Like faults in a row make one finding. */
    private static final class Follower {
        private final Inspection inspection;
        private final DataStream stream;
        private final Stem pair;
        private final boolean guarded;
        private String fault = "";
        private long faultFrom;
        private boolean begun;
        private @Nullable DolbyEFrame previous;
        private final LongSummaryStatistics guards = new LongSummaryStatistics();
        private final LongSummaryStatistics misplaced = new LongSummaryStatistics();

        Follower(Inspection inspection, DataStream stream) {
            this.inspection = inspection;
            this.stream = stream;
            pair = Stem.of(stream.carrier());
            guarded = stream.sample() instanceof DolbyEFrame
                    && StreamSurvey.picturesToAFrame(
                                    inspection.file(), stream.sample().rate())
                            > 0;
        }

        void follow(BurstReader reader) throws IOException {
            long frame = -1;
            // A last frame that the file's end cuts is no fault of the stream.
            for (; stream.startOf(frame + 1) <= pair.samples() + 1 && !inspection.isFull(); frame++) {
                inspection.progress().at(Math.max(0, (double) stream.startOf(frame) / pair.samples()));
                Burst burst = stream.burstOf(frame, reader);
                CodedFrame coded = burst == null ? null : burst.frame().orElse(null);
                begun |= burst != null;
                note(
                        frame,
                        !begun
                                ? ""
                                : burst == null
                                        ? "missing"
                                        : coded == null
                                                ? "corrupt"
                                                : coded.configuration()
                                                                != stream.sample()
                                                                        .configuration()
                                                        ? "of another configuration or rate"
                                                        : "");
                if (burst != null && coded instanceof DolbyEFrame dolby) {
                    place(frame, burst, dolby);
                }
                previous = coded instanceof DolbyEFrame dolby ? dolby : null;
            }
            if (fault.equals("missing")) {
                inspection.report(Finding.of("The " + stream.codec() + " ends "
                                + Units.count(frame - faultFrom, "frame") + " before its track does.")
                        .on(pair)
                        .during(stream.range(faultFrom, frame))
                        .atMost(Severity.WARNING));
            } else {
                note(frame, "");
            }
            reportGuardBand();
        }

        private void note(long frame, String now) {
            if (!now.equals(fault)) {
                if (!fault.isEmpty()) {
                    long count = frame - faultFrom;
                    inspection.report(Finding.of(Units.count(count, "frame") + " of " + stream.codec()
                                    + (count == 1 ? " is " : " are ") + fault + ", and heard as silence.")
                            .on(pair)
                            .during(stream.range(faultFrom, frame))
                            .about(fault));
                }
                fault = now;
                faultFrom = frame;
            }
        }

        private void place(long frame, Burst burst, DolbyEFrame dolby) {
            if (previous != null
                    && dolby.count() != ((previous.count() + 1) & 0xffff)
                    && (dolby.count() | previous.count()) != 0) {
                inspection.report(Finding.of("The Dolby E frame count goes from " + previous.count() + " to "
                                + dolby.count() + ": frames were dropped, repeated or edited.")
                        .on(pair)
                        .during(stream.range(frame, frame + 1))
                        .about("count")
                        .atMost(Severity.WARNING));
            }
            long micros = Math.round((burst.at() - stream.startOf(frame)) * 1e6 / stream.carrierRate());
            guards.accept(micros);
            if (micros < earliest() || micros > latest()) {
                misplaced.accept(frame);
            }
        }

        private void reportGuardBand() {
            String found = guards.getMin() + (guards.getMax() - guards.getMin() > 25 ? " to " + guards.getMax() : "")
                    + " µs into their picture frames";
            if (guarded && misplaced.getCount() > 0) {
                inspection.report(Finding.of("Dolby E bursts start " + found + ", outside the guard band of "
                                + earliest() + " to " + latest() + " µs.")
                        .on(pair)
                        .during(stream.range(misplaced.getMin(), misplaced.getMax() + 1))
                        .about("guard band"));
            } else if (guarded && guards.getCount() > 0) {
                inspection.remark("The Dolby E bursts of " + pair.spec() + " start " + found + ".");
            }
        }

        private int earliest() {
            return stream.sample().rate().nominal() == 30 ? 450 : 390;
        }

        private int latest() {
            return stream.sample().rate().nominal() == 30 ? 1460 : 1950;
        }
    }
}
