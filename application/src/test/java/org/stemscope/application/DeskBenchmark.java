package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The real window in a 512 MB heap, for {@code scripts/benchmark}. It reports figures, and judges none. Linux only. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class DeskBenchmark {
    @RegisterExtension
    static final Desk DESK = new Desk();

    @Test
    void openAndClose() throws IOException {
        Path master = Bench.xdcam(8);
        Path clip = Bench.folder().resolve("clip.mxf");
        Bench.seconds(Bench.ffmpeg("-i " + master.getFileName() + " -map 0 -c copy -t 2 clip.mxf"));
        List<String> states = new ArrayList<>();
        for (int file = 1; file <= 110; file++) {
            DESK.open(Files.copy(clip, Bench.folder().resolve("clip-copy.mxf"), StandardCopyOption.REPLACE_EXISTING));
            JPanel picture = DESK.find(JPanel.class, "Picture");
            DESK.robot().pressAndReleaseKey(KeyEvent.VK_SPACE);
            DESK.await("it to play", () -> picture.getClientProperty("frame") instanceof Long frame && frame > 3);
            DESK.menu("File", "Close");
            DESK.await("it to close", () -> DESK.title().equals("Stemscope"));
            if (file % 50 == 10) {
                states.add(footprint());
            }
        }
        Bench.row(
                "Open, play and close files | After 110: %s | After 60: %s | After 10: %s",
                states.get(2), states.get(1), states.get(0));
    }

    @Test
    void playAndSeek() throws InterruptedException {
        Path master = Bench.xdcam(8);
        open(master);
        DESK.menu("Window", "Scopes");
        Stream.of("Show the RGB parade", "Show the Vectorscope")
                .forEach(name -> DESK.robot().click(DESK.find(JToggleButton.class, name)));
        JPanel picture = DESK.find(JPanel.class, "Picture");
        JTextField timecode = DESK.find(JTextField.class, "Timecode at the playhead");
        BlockingQueue<Long> painted = new LinkedBlockingQueue<>();
        AtomicLong behind = new AtomicLong();
        DESK.onScreen(() -> {
            picture.addPropertyChangeListener("frame", event -> {
                painted.add((Long) event.getNewValue());
                int[] label = Stream.of(timecode.getText().split(":"))
                        .mapToInt(Integer::parseInt)
                        .toArray();
                behind.accumulateAndGet(
                        (label[1] * 60L + label[2]) * 25 + label[3] - (Long) event.getNewValue(), Math::max);
            });
            return true;
        });
        DESK.robot().pressAndReleaseKey(KeyEvent.VK_SPACE);
        int shown = 0;
        while (painted.take() <= 1500) {
            shown++;
        }
        DESK.robot().pressAndReleaseKey(KeyEvent.VK_SPACE);
        DESK.menu("Window", "Loudness");
        double decode = Bench.race(Bench.ffmpeg("-t 12 -i " + master.getFileName() + " -an -f null -"))[0];
        Bench.row(
                "Play a minute of 1080i XDCAM with a waveform monitor | %d of 1500 frames, at most %d behind the sound"
                        + " | FFmpeg decodes %.0f a second | %.2f%% dropped",
                shown, behind.get(), 300 / decode, (1500 - shown) / 15.0);

        double[] seeks = new Random(6)
                .ints(60, 0, 7500)
                .mapToDouble(frame -> seek(timecode, painted, frame))
                .toArray();
        double peer =
                Bench.race(Bench.ffmpeg("-ss 150.2 -i " + master.getFileName() + " -an -frames:v 1 -f null -"))[0];
        Bench.row(
                "Seek in it, to the frame on screen | Median %.0f ms | `ffmpeg -ss`: %.0f ms | 95%% within %.0f ms",
                Bench.percentile(seeks, 50), peer * 1000, Bench.percentile(seeks, 95));
    }

    @Test
    void repaint() {
        open(Bench.proxy(16, 7200));
        DESK.menu("Transport", "One Second On");
        JPanel lanes = DESK.find(JPanel.class, "Waveform lanes");
        List<Double> medians = new ArrayList<>();
        for (int zoom = 0; zoom < 25; zoom++) {
            double[] times = new double[15];
            for (int i = 0; i < times.length; i++) {
                // To and fro by a hair, which redraws all and reads nothing new.
                wheel(lanes, 0.01);
                times[i] = wheel(lanes, -0.01);
                LockSupport.parkNanos(30_000_000);
            }
            medians.add(Bench.percentile(times, 50));
            wheel(lanes, -Math.log(2) / Math.log(1.25));
        }
        DESK.screenshot("benchmark-lanes");
        Bench.row(
                "Redraw 16 lanes of 2 hours, %d × %d pixels | %.1f ms at the slowest of 25 zooms | | %.1f ms at the"
                        + " quickest",
                lanes.getWidth(), lanes.getHeight(), Collections.max(medians), Collections.min(medians));
    }

    private static void open(Path master) {
        DESK.open(master);
        DESK.menu("Window", "Loudness");
        JTable figures = DESK.find(JTable.class, "Stem figures");
        DESK.await("the analysis", () -> figures.getRowCount() > 0);
    }

    /** Milliseconds to zoom and paint. */
    private static double wheel(JPanel lanes, double turns) {
        return DESK.onScreen(() -> {
            long started = System.nanoTime();
            lanes.dispatchEvent(new MouseWheelEvent(
                    lanes,
                    MouseEvent.MOUSE_WHEEL,
                    0,
                    0,
                    lanes.getWidth() / 2,
                    5,
                    0,
                    0,
                    0,
                    false,
                    MouseWheelEvent.WHEEL_UNIT_SCROLL,
                    1,
                    0,
                    turns));
            lanes.paintImmediately(lanes.getVisibleRect());
            return (System.nanoTime() - started) / 1e6;
        });
    }

    private static double seek(JTextField timecode, BlockingQueue<Long> painted, int frame) {
        painted.clear();
        long started = System.nanoTime();
        EventQueue.invokeLater(() -> {
            timecode.setText(frame + "f");
            timecode.postActionEvent();
        });
        try {
            assertThat(painted.poll(30, TimeUnit.SECONDS)).isEqualTo(frame);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        return (System.nanoTime() - started) / 1e6;
    }

    private static String footprint() throws IOException {
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(12));
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        long resident =
                Long.parseLong(Files.readString(Path.of("/proc/self/statm")).split(" ", -1)[1]) * 4096;
        long java = memory.getHeapMemoryUsage().getCommitted()
                + memory.getNonHeapMemoryUsage().getCommitted();
        try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
            return String.format(
                    Locale.ROOT,
                    "%d MB native, %d MB heap, %d open files",
                    (resident - java) >> 20,
                    memory.getHeapMemoryUsage().getUsed() >> 20,
                    open.count());
        }
    }
}
