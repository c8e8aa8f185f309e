package org.stemscope.mxf.describe;

import java.util.List;
import java.util.Map;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.klv.Ul;

/**
 * A picture codec.
 *
 * @param id FFmpeg's name for it
 * @param extension for its bare stream
 */
record PictureCoding(String name, String id, String extension) {
    private static final PictureCoding UNKNOWN = new PictureCoding("Unknown picture coding", "", "bin");
    private static final List<String> PRORES = List.of("422 Proxy", "422 LT", "422", "422 HQ", "4444", "4444 XQ");
    private static final List<String> DNXHR = List.of("444", "HQX", "HQ", "SQ", "LB");

    static PictureCoding of(MetadataSet descriptor) {
        Ul label = descriptor.label(Prop.PICTURE_CODING);
        Ul container = descriptor.label(Prop.CONTAINER);
        int mapping = mappingOf(label);
        if (mapping == 0 && container.under(0x0d01030102L, 5)) {
            mapping = container.at(13);
        }
        boolean smpte = label.under(0x04010202, 4);
        return switch (mapping) {
            case 0x01, 0x04, 0x07, 0x08, 0x09 -> mpeg(label, mapping == 0x01);
            case 0x02 -> new PictureCoding(smpte && label.at(13) == 2 ? "DV (DVCPRO)" : "DV", "dvvideo", "dv");
            case 0x05 -> new PictureCoding("Uncompressed", "rawvideo", "raw");
            case 0x0c -> new PictureCoding(smpte && label.at(14) == 8 ? "HTJ2K" : "JPEG 2000", "jpeg2000", "j2c");
            case 0x0f, 0x10 -> new PictureCoding(avc(label), "h264", "h264");
            case 0x11 -> {
                int flavour = smpte ? label.at(13) - 0x24 : -1;
                yield new PictureCoding(flavour < 0 ? "DNxHD" : variant("DNxHR", DNXHR, flavour), "dnxhd", "dnxhd");
            }
            case 0x12 -> new PictureCoding("VC-1", "vc1", "vc1");
            case 0x15 -> new PictureCoding("VC-2", "dirac", "vc2");
            case 0x19 -> new PictureCoding("ACES (OpenEXR)", "exr", "exr");
            case 0x1c ->
                new PictureCoding(variant("ProRes", PRORES, smpte ? label.at(14) - 1 : -1), "prores", "prores");
            case 0x1f, 0x20 -> new PictureCoding("HEVC", "hevc", "hevc");
            case 0x21 -> new PictureCoding("JPEG XS", "jpegxs", "jxs");
            case 0x23 -> new PictureCoding("FFV1", "ffv1", "ffv1");
            default -> label.under(0x0e0402010201L, 6) ? new PictureCoding("Avid JFIF", "mjpeg", "mjpeg") : UNKNOWN;
        };
    }

    /**
     * The generic container mapping that goes with a coding label, since the container's own is often a private one.
     */
    private static int mappingOf(Ul label) {
        if (label.under(0x04010201, 4)) {
            return 0x05;
        }
        if (label.under(0x0e04020102L, 5)) {
            return label.at(13) == 0x04 ? 0x11 : label.at(13) == 0x11 ? 0x1c : 0;
        }
        return switch (label.under(0x04010202, 4) ? label.at(12) : 0) {
            case 0x01 -> label.at(13) >> 4 == 3 ? 0x10 : label.at(13) < 0x30 ? 0x04 : 0;
            case 0x02 -> 0x02;
            case 0x03 -> Map.of(1, 0x0c, 4, 0x19, 6, 0x1c, 8, 0x21, 9, 0x23).getOrDefault(label.at(13), 0);
            case 0x71 -> 0x11;
            default -> 0;
        };
    }

    private static PictureCoding mpeg(Ul label, boolean d10) {
        int profile = label.under(0x0401020201L, 5) ? label.at(13) : 0;
        if (profile == 0x20) {
            return new PictureCoding("MPEG-4 Visual", "mpeg4", "m4v");
        }
        if (profile == 0x10) {
            return new PictureCoding("MPEG-1", "mpeg1video", "m1v");
        }
        if (d10 || (profile == 2 && label.at(14) == 1)) {
            return new PictureCoding("MPEG-2 4:2:2 D-10", "mpeg2video", "m2v");
        }
        String chroma = profile == 2 || profile == 4 ? " 4:2:2" : "";
        String structure = profile == 0 ? "" : label.at(14) == 3 ? " Long GOP" : label.at(14) == 2 ? " I-frame" : "";
        return new PictureCoding("MPEG-2" + chroma + structure, "mpeg2video", "m2v");
    }

    private static String avc(Ul label) {
        if (!label.under(0x040102020132L, 6)) {
            return "H.264";
        }
        return switch (label.at(14)) {
            case 0x21 -> "AVC-Intra 50";
            case 0x31 -> "AVC-Intra 100";
            case 0x32 -> "AVC-Intra 200";
            default -> "H.264 Intra";
        };
    }

    private static String variant(String family, List<String> variants, int index) {
        return index >= 0 && index < variants.size() ? family + " " + variants.get(index) : family;
    }
}
