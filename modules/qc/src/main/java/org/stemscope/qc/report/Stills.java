package org.stemscope.qc.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.stemscope.ffmpeg.picture.PictureReader;
import org.stemscope.media.VideoTrack;
import org.stemscope.qc.Qc;
import org.stemscope.qc.QcResult;
import org.stemscope.qc.spi.Finding;
import org.stemscope.qc.spi.Severity;

/** A sheet with a frame of each picture finding. */
final class Stills {
    private static final int MOST = 12;
    private static final int COLUMNS = 4;
    private static final int WIDTH = 480;
    private static final int HEIGHT = 270;
    private static final int GAP = 16;
    private static final int CAPTION = 44;

    private Stills() {}

    /** Empty if there is no such finding. */
    static Optional<BufferedImage> of(QcResult result) {
        List<Finding> findings = result.groups().stream()
                .map(group -> group.findings().get(0))
                .filter(finding -> finding.severity() != Severity.INFO
                        && finding.range() != null
                        && track(finding).isPresent())
                .limit(MOST)
                .toList();
        if (findings.isEmpty()) {
            return Optional.empty();
        }
        BufferedImage sheet = new BufferedImage(
                COLUMNS * (WIDTH + GAP),
                (findings.size() + COLUMNS - 1) / COLUMNS * (HEIGHT + CAPTION),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = sheet.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 26));
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, sheet.getWidth(), sheet.getHeight());
        graphics.setColor(Color.DARK_GRAY);
        for (int i = 0; i < findings.size(); i++) {
            Finding finding = findings.get(i);
            int x = i % COLUMNS * (WIDTH + GAP);
            int y = i / COLUMNS * (HEIGHT + CAPTION);
            VideoTrack track = track(finding).orElseThrow();
            int width = (int) Math.max(2, Math.min(WIDTH, HEIGHT * track.aspect()));
            int height = (int) Math.max(2, Math.min(HEIGHT, WIDTH / track.aspect()));
            try (PictureReader reader = PictureReader.open(track, () -> false)) {
                sheet.setRGB(
                        x,
                        y,
                        width,
                        height,
                        reader.read(
                                Objects.requireNonNull(finding.range())
                                        .from()
                                        .frame(track.info().editRate()),
                                width,
                                height),
                        0,
                        width);
            } catch (IOException e) {
                graphics.drawString("It cannot be decoded", x, y + HEIGHT / 2);
            }
            graphics.drawString(
                    finding.from(result.file().timeline()) + "  " + Qc.titleOf(finding.check()), x, y + HEIGHT + 30);
        }
        graphics.dispose();
        return Optional.of(sheet);
    }

    private static Optional<VideoTrack> track(Finding finding) {
        return Stream.ofNullable(finding.stem())
                .flatMap(stem -> stem.others().stream())
                .filter(VideoTrack.class::isInstance)
                .map(VideoTrack.class::cast)
                .findFirst();
    }
}
