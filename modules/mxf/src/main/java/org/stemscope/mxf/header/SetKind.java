package org.stemscope.mxf.header;

import java.util.List;
import org.stemscope.mxf.klv.Ul;

/** The classes of structural metadata that the reader tells apart, by the last bytes of their keys. */
public enum SetKind {
    ESSENCE_GROUP(0x0105),
    FILLER(0x0109),
    OPERATION_GROUP(0x010a),
    SEQUENCE(0x010f),
    SOURCE_CLIP(0x0111),
    TIMECODE(0x0114),
    CONTENT_STORAGE(0x0118),
    ESSENCE_DATA(0x0123),
    AIFC(0x0126),
    WAVE(0x012c),
    FILM(0x012d),
    TAPE(0x012e),
    PREFACE(0x012f),
    IDENTIFICATION(0x0130),
    MATERIAL_PACKAGE(0x0136),
    SOURCE_PACKAGE(0x0137),
    TAGGED_VALUE(0x013f),
    MULTIPLE_DESCRIPTOR(0x0144),
    AES3(0x0147),
    WAVE_PCM(0x0148),
    IMPORT(0x014a),
    RECORDING(0x014b),
    MPEG_VIDEO(0x0151),
    VBI(0x015b),
    ANC(0x015c),
    MPEG_AUDIO(0x015e),
    STEREOSCOPIC(0x0163),
    TIMED_TEXT(0x0164),
    CHANNEL_LABEL(0x016b),
    SOUNDFIELD_LABEL(0x016c),
    GROUPS_LABEL(0x016d),
    AVC(0x016e),
    IAB(0x017b),
    MGA(0x8106),
    ADM(0x8111),
    OTHER(-1);

    private static final List<SetKind> ALL = List.of(values());

    private final int code;

    SetKind(int code) {
        this.code = code;
    }

    static SetKind of(Ul key) {
        if (key.under(0x0d01010101L, 5)) {
            int item = (key.at(13) << 8) | key.at(14);
            int code = key.at(14) == 0x81 ? 0x8100 | key.at(15) : item;
            for (SetKind kind : ALL) {
                if (kind.code == code) {
                    return kind;
                }
            }
        }
        return OTHER;
    }
}
