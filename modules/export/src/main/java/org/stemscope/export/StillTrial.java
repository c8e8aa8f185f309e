package org.stemscope.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.stemscope.export.job.ExpectedOutput;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.ffmpeg.FfmpegProcess;
import org.stemscope.store.Staging;
import org.stemscope.store.UserFolders;

/**
 * A picture export tried out in a temporary folder, to show how it will look and how large it will be.
 *
 * @param image its first frame, at most 960 by 540
 */
public record StillTrial(BufferedImage image, long bytes, int width, int height) {
    /** Tries the first output of a plan for an image format. Blocks. */
    public static StillTrial of(ExportPlan plan) throws IOException {
        try (Staging staging = Staging.in(UserFolders.cache().resolve("trials"))) {
            Path folder = staging.folder();
            new FfmpegProcess(plan.jobs().get(0).command()).in(folder).run();
            Output output = plan.outputs().get(0);
            Path written = Files.move(
                    folder.resolve(output.name()),
                    folder.resolve(".trial." + plan.format().extension()));
            Path shown = folder.resolve(".shown");
            new FfmpegProcess(List.of(
                            Ffmpeg.witness("ffmpeg").toString(),
                            "-nostdin",
                            "-v",
                            "error",
                            "-i",
                            String.valueOf(written.getFileName()),
                            "-frames:v",
                            "1",
                            "-vf",
                            "scale='min(960,iw)':'min(540,ih)':force_original_aspect_ratio=decrease",
                            "-c:v",
                            "png",
                            "-pix_fmt",
                            "rgba",
                            "-f",
                            "image2pipe",
                            ".shown"))
                    .in(folder)
                    .run();
            ExpectedOutput.Video video = Objects.requireNonNull(
                    plan.planned().outputs().get(0).expected().video());
            return new StillTrial(ImageIO.read(shown.toFile()), Files.size(written), video.width(), video.height());
        }
    }
}
