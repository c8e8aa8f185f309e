package org.stemscope.qc;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Analyzer;
import org.stemscope.audio.Span;
import org.stemscope.identify.DialogueLoudness;
import org.stemscope.identify.Hearing;
import org.stemscope.identify.Identification;
import org.stemscope.identify.Identifier;
import org.stemscope.identify.KnownStem;
import org.stemscope.media.EditRate;
import org.stemscope.media.Failures;
import org.stemscope.media.MediaFile;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.qc.scan.FaultScan;
import org.stemscope.qc.signal.Hearings;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Severity;
import org.stemscope.qc.spi.StemSum;
import org.stemscope.store.FileIdentity;

/** One run of a profile's checks on an open file. */
public final class Qc {
    private final MediaSource source;
    private final Profile profile;
    private final Analyzer analyzer;
    private List<Stem> layout = List.of();
    private List<Stem> stems = List.of();
    private @Nullable StemSum sum;
    private @Nullable Stem dialogue;
    private boolean listening = true;
    private boolean cached = true;

    public Qc(MediaSource source, Profile profile) {
        this.source = source;
        this.profile = profile;
        this.analyzer = new Analyzer(source);
    }

    /** Every installed check, in the order that they run. Of two with one id, the first. */
    public static List<Check> checks() {
        Map<String, Check> checks = new LinkedHashMap<>();
        Lookup.getDefault().lookupAll(Check.class).forEach(check -> checks.putIfAbsent(check.id(), check));
        return List.copyOf(checks.values());
    }

    /** The title of the check with this id, or the id itself if none has it. */
    public static String titleOf(String id) {
        return checks().stream()
                .filter(check -> check.id().equals(id))
                .map(Check::title)
                .findFirst()
                .orElse(id);
    }

    /** Groups the channels in this way, the main programme first, and not by the file's labels. */
    public Qc layout(List<Stem> grouping) {
        layout = List.copyOf(grouping);
        return this;
    }

    /** Checks these stems, and holds each to the loudness target. Without a layout, other channels are left out. */
    public Qc stems(List<Stem> named) {
        stems = List.copyOf(named);
        return this;
    }

    public Qc stemSum(StemSum expected) {
        sum = expected;
        return this;
    }

    /** The stem of speech alone by which the dialogue loudness of each mix is estimated. */
    public Qc dialogue(Stem voice) {
        voice.sampleRate();
        dialogue = voice;
        return this;
    }

    /** Whether stems that are heard for sure are taken where the file declares nothing, as they are by default. */
    public Qc listening(boolean use) {
        listening = use;
        return this;
    }

    /** Whether the cache of measurements is used, as it is by default. */
    public Qc cached(boolean use) {
        analyzer.cached(use);
        cached = use;
        return this;
    }

    /** Builds on a whole analysis of the same open file. */
    public Qc knowing(Analysis earlier) {
        analyzer.knowing(earlier);
        return this;
    }

    /**
     * Reads the whole file: not for the event thread. The result has the operator's stored notes.
     *
     * @throws RequestException if a stem cannot be measured
     */
    public QcResult run(Progress progress) throws IOException {
        MediaFile file = source.file();
        List<Check> checks = checks().stream()
                .filter(check -> profile.rule(check).severity() != Severity.OFF)
                .toList();
        double measuring = checks.stream().anyMatch(check -> check.isSlow(file)) ? 0.15 : 0.9;
        Stream<Stem> expected = new Grouping(file, layout, stems, sum, Identification.unheard(file), false)
                .stems().stream().map(KnownStem::stem);
        FaultScan scan =
                new FaultScan(checks.stream().anyMatch(FaultScan.User.class::isInstance) ? file.channels() : List.of());
        Analysis first = analyzer.tapping(scan.channels())
                .whole(expected.toList(), fraction -> progress.at(fraction * measuring));
        List<Hearing> hearings = Hearing.of(source, first, fraction -> progress.at(measuring));
        Identification heard = new Identifier(source).cached(cached).identify(hearings);
        Grouping grouping = new Grouping(file, layout, stems, sum, heard, listening);
        List<Stem> checked = grouping.stems().stream().map(KnownStem::stem).toList();
        Analysis analysis = analyzer.knowing(first).whole(checked, fraction -> progress.at(measuring));
        Set<String> remarks = new LinkedHashSet<>(grouping.remarks());
        List<Programme> programmes = new ArrayList<>();
        for (KnownStem known : grouping.stems()) {
            Stem stem = known.stem();
            boolean mix = grouping.isMix(stem);
            DialogueLoudness spoken = !mix
                    ? null
                    : dialogue != null
                            ? DialogueLoudness.byDialogue(analysis, stem, dialogue)
                            : DialogueLoudness.of(analysis, stem, checked, heard)
                                    .orElse(null);
            List<Span> parts = ProgrammeBounds.of(file, analysis, stem, remarks::add);
            Span measured =
                    new Span(parts.get(0).from(), parts.get(parts.size() - 1).to());
            programmes.add(new Programme(analysis.stem(stem, parts), measured, mix, known, spoken));
            if (spoken != null) {
                remarks.add("Dialogue in " + stem.title() + ": " + spoken.describe() + ".");
            }
        }
        Gathered gathered = new Gathered(source, analysis, List.copyOf(programmes), sum, remarks, heard);
        gathered.shared.put(FaultScan.class, scan);
        gathered.shared.put(Hearings.class, new Hearings(hearings));
        for (Check check : checks) {
            new CheckRun(
                            check,
                            profile.rule(check),
                            gathered,
                            fraction -> progress.at(measuring + (check.isSlow(file) ? fraction * (1 - measuring) : 0)))
                    .run();
        }
        EditRate frameRate = file.timeline().frameRate();
        gathered.findings.sort(Comparator.comparing(Finding::severity)
                .reversed()
                .thenComparingLong(finding ->
                        finding.range() == null ? -1 : finding.range().from().frame(frameRate)));

        Notes notes = Notes.NONE;
        try {
            notes = NotesFile.load(file);
        } catch (IOException | RequestException e) {
            remarks.add("The markers and waivers cannot be read, so none apply. " + Failures.sentence(e));
        }
        return new QcResult(
                file,
                FileIdentity.ofContent(file.path()),
                ZonedDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS),
                profile,
                analysis,
                gathered.programmes,
                List.copyOf(gathered.findings),
                List.copyOf(remarks),
                Collections.unmodifiableMap(gathered.lanes),
                notes,
                Map.copyOf(gathered.readings));
    }
}
