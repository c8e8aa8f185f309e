package org.stemscope.export.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import org.stemscope.export.job.ManifestKind;

/** A list of checksums beside the outputs, in the form that {@code md5sum -c} and {@code sha256sum -c} read. */
final class Manifest {

    private Manifest() {}

    /** @param files where each output is now, by its final name */
    static void write(Path target, ManifestKind kind, Map<String, Path> files) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (Map.Entry<String, Path> file : files.entrySet()) {
            MessageDigest digest = digest(kind == ManifestKind.MD5 ? "MD5" : "SHA-256");
            try (InputStream in = Files.newInputStream(file.getValue())) {
                in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            }
            lines.append(HexFormat.of().formatHex(digest.digest()))
                    .append("  ")
                    .append(file.getKey())
                    .append('\n');
        }
        Files.writeString(target, lines);
    }

    private static MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has " + algorithm, e);
        }
    }
}
