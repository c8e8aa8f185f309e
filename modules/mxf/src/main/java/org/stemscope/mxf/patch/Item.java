package org.stemscope.mxf.patch;

import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.klv.Ul;

/**
 * A property that a patch writes.
 *
 * @param tag its static tag, or 0 where the primer has to give it one
 */
record Item(int tag, Ul label) {
    static final Item INSTANCE_ID = of(0x3c0a, 1, Prop.INSTANCE_ID);
    static final Item GENERATION = of(0x0102, 2, 0x0520070108000000L);
    static final Item LAST_MODIFIED = of(0x3b02, 2, 0x0702011002040000L);
    static final Item IDENTIFICATIONS = of(0x3b06, 2, Prop.IDENTIFICATIONS);
    static final Item SCHEMES = of(0x3b0b, 5, 0x0102021002020000L);
    static final Item THIS_GENERATION = of(0x3c09, 2, 0x0520070101000000L);
    static final Item COMPANY = of(0x3c01, 2, Prop.COMPANY);
    static final Item PRODUCT = of(0x3c02, 2, Prop.PRODUCT);
    static final Item PRODUCT_VERSION = of(0x3c04, 2, Prop.PRODUCT_VERSION);
    static final Item PRODUCT_ID = of(0x3c05, 2, 0x0520070107000000L);
    static final Item MODIFIED = of(0x3c06, 2, Prop.MODIFIED);
    static final Item PACKAGE_MODIFIED = of(0x4404, 2, 0x0702011002050000L);
    static final Item TRACKS = of(0x4403, 2, Prop.TRACKS);
    static final Item TRACK_ID = of(0x4801, 2, Prop.TRACK_ID);
    static final Item TRACK_NUMBER = of(0x4804, 2, Prop.TRACK_NUMBER);
    static final Item TRACK_NAME = of(0x4802, 2, Prop.TRACK_NAME);
    static final Item SEGMENT = of(0x4803, 2, Prop.SEGMENT);
    static final Item EDIT_RATE = of(0x4b01, 2, Prop.EDIT_RATE);
    static final Item ORIGIN = of(0x4b02, 2, Prop.ORIGIN);
    static final Item DATA_DEFINITION = of(0x0201, 2, Prop.DATA_DEFINITION);
    static final Item DURATION = of(0x0202, 2, Prop.DURATION);
    static final Item COMPONENTS = of(0x1001, 2, Prop.COMPONENTS);
    static final Item START_TIMECODE = of(0x1501, 2, Prop.START_TIMECODE);
    static final Item TIMECODE_BASE = of(0x1502, 2, Prop.TIMECODE_BASE);
    static final Item DROP_FRAME = of(0x1503, 1, Prop.DROP_FRAME);
    static final Item FRAMEWORK = of(0x6101, 5, Prop.FRAMEWORK);
    static final Item SUB_DESCRIPTORS = of(0, 9, Prop.SUB_DESCRIPTORS);
    static final Item MCA_DICTIONARY = of(0, 14, 0x0103070101000000L);
    static final Item MCA_SYMBOL = of(0, 14, Prop.MCA_SYMBOL);
    static final Item MCA_NAME = of(0, 14, Prop.MCA_NAME);
    static final Item MCA_CHANNEL = of(0, 14, Prop.MCA_CHANNEL);
    static final Item MCA_LINK = of(0, 14, Prop.MCA_LINK);
    static final Item MCA_GROUP_LINK = of(0, 14, Prop.MCA_GROUP_LINK);
    static final Item MCA_TITLE = of(0, 14, Prop.MCA_TITLE);
    static final Item MCA_LANGUAGE = of(0, 13, Prop.MCA_LANGUAGE);

    /** @param version of the register that first had it */
    static Item of(int tag, int version, long designator) {
        return new Item(tag, new Ul(0x060e2b3401010100L | version, designator));
    }

    private static Item of(int tag, int version, Prop prop) {
        return of(tag, version, prop.label().low());
    }
}
