package org.stemscope.arrangementsview;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArrangementTest {
    @Test
    void oneComesBackFromItsTextAndADamagedOneDoesNot() {
        Arrangement stored =
                new Arrangement(List.of("A", "B"), List.of(), List.of("KLV"), Map.of("editor", new Edges(0.25, 1)));
        assertThat(Arrangement.parse(stored.text())).contains(stored);
        assertThat(Stream.of(
                                "",
                                "junk",
                                stored.text().replace("0.25", "NaN"),
                                "2" + stored.text().substring(1))
                        .flatMap(text -> Arrangement.parse(text).stream()))
                .isEmpty();
    }

    @Test
    void aTallScreenGivesItsRoomToTheLanesAndNotToExport() {
        assertThat(Job.DELIVER
                        .usual(new Dimension(160, 82), false)
                        .edges()
                        .get("editor")
                        .bottom())
                .isGreaterThan(0.7);
        assertThat(Job.DELIVER
                        .usual(new Dimension(113, 56), false)
                        .edges()
                        .get("editor")
                        .bottom())
                .isLessThan(0.65);
    }
}
