package org.stemscope.qc;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.stemscope.audio.Analysis;
import org.stemscope.audio.Waveform;
import org.stemscope.identify.Identification;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Failures;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Progress;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Inspection;
import org.stemscope.qc.spi.Programme;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;
import org.stemscope.qc.spi.StemSum;

/** One check on one file, under a profile's rule. */
final class CheckRun implements Inspection {
    /** Of each severity, so that a flood of mild findings cannot hide an error. */
    private static final int MOST_LISTED = 200;

    private final Check check;
    private final Rule rule;
    private final Gathered gathered;
    private final Progress progress;
    private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);

    CheckRun(Check check, Rule rule, Gathered gathered, Progress progress) {
        this.check = check;
        this.rule = rule;
        this.gathered = gathered;
        this.progress = progress;
    }

    /** A check that breaks has not passed the file. The others still run. */
    void run() throws IOException {
        progress.at(0);
        try {
            check.run(this);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            report(Finding.of("The check could not be run. " + Failures.sentence(e)));
        }
    }

    @Override
    public MediaSource source() {
        return gathered.source;
    }

    @Override
    public Analysis analysis() {
        return gathered.analysis;
    }

    @Override
    public List<Programme> programmes() {
        return gathered.programmes;
    }

    @Override
    public List<ChannelRef> soundChannels() {
        return programmes().stream()
                .flatMap(programme -> programme.stem().channels().stream())
                .distinct()
                .filter(channel -> analysis().channel(channel).nonPcm() == null)
                .toList();
    }

    @Override
    public Optional<StemSum> stemSum() {
        return Optional.ofNullable(gathered.sum);
    }

    @Override
    public double value(Setting.Limit setting) {
        return rule.value(setting);
    }

    @Override
    public List<String> values(Setting.Choices setting) {
        return rule.values(setting);
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public <T> T shared(Class<T> type, Callable<T> work) throws IOException {
        if (!gathered.shared.containsKey(type)) {
            try {
                gathered.shared.put(type, work.call());
            } catch (IOException | RuntimeException e) {
                throw e;
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }
        return type.cast(Objects.requireNonNull(gathered.shared.get(type)));
    }

    @Override
    public void report(Finding finding) {
        Severity severity = finding.atMost(rule.severity()).severity();
        int count = counts.merge(severity, 1, Integer::sum);
        if (severity != Severity.OFF && count <= MOST_LISTED + 1) {
            Finding listed = count <= MOST_LISTED
                    ? finding
                    : Finding.of("There are more than these " + MOST_LISTED + ", which are not listed.");
            gathered.findings.add(new Finding(
                    check.id(),
                    severity,
                    listed.stem(),
                    listed.range(),
                    listed.offset(),
                    listed.message(),
                    listed.subject(),
                    listed.remedy()));
        }
    }

    @Override
    public boolean isFull() {
        return counts.getOrDefault(rule.severity(), 0) > MOST_LISTED;
    }

    @Override
    public void remark(String sentence) {
        gathered.remarks.add(sentence);
    }

    @Override
    public void show(String title, Waveform waveform) {
        gathered.lanes.put(title, waveform);
    }

    @Override
    public Identification heard() {
        return gathered.heard;
    }

    @Override
    public void measured(String limit, String value) {
        gathered.readings.put(check.id(), new QcResult.Reading(limit, value));
    }

    @Override
    public Severity severity() {
        return rule.severity();
    }
}
