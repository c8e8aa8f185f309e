package org.stemscope.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stemscope.identify.Identification;
import org.stemscope.identify.Kind;
import org.stemscope.identify.KnownStem;
import org.stemscope.identify.Origin;
import org.stemscope.identify.Role;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.testing.Master;

class StemListTest {
    private MediaSource source;
    private Document document;
    private StemList list;

    @BeforeEach
    void openAMaster() throws IOException {
        source = Media.open(Master.eightTracks().shared());
        document = new Document(source);
        list = document.stemList();
    }

    @AfterEach
    void closeIt() throws IOException {
        source.close();
    }

    private Stem stem(String text) {
        return Stem.parse(text, document.file());
    }

    private List<String> captions() {
        return list.all().get().stream().map(KnownStem::caption).toList();
    }

    private void hear(boolean sure) {
        list.heard()
                .set(Optional.of(new Identification(
                        List.of(
                                new KnownStem(
                                        stem("5.1 Mix=A1+A3+A2+A6+A4+A5"),
                                        Kind.SURROUND_5_1,
                                        Role.MIX,
                                        Origin.HEARD,
                                        sure,
                                        List.of("A6 is low.")),
                                new KnownStem(stem("A7+A8"), Kind.SILENT, null, Origin.HEARD, true, List.of())),
                        List.of())));
    }

    @Test
    void pairsAreCalledPairsUntilSomethingIsHeardForSure() {
        assertThat(list.current().orElseThrow().title()).isEqualTo("Stereo pairs");
        hear(false);
        assertThat(captions()).containsExactly("A1+A2, assumed", "A3+A4, assumed", "A5+A6, assumed", "A7+A8, silent");
        assertThat(list.offers()).extracting(StemList.Offer::title).startsWith("Stereo pairs", "As heard");
        hear(true);
        assertThat(captions()).containsExactly("5.1 Mix, heard", "A7+A8, silent");
        assertThat(list.chosen().get()).isEmpty();
    }

    @Test
    void whatTheUserChoseOutlastsWhatIsHeardLater() {
        list.rename(stem("A3+A4"), "French");
        hear(true);
        assertThat(document.stems().get())
                .extracting(Stem::toString)
                .containsExactly("A1+A2", "French=A3+A4", "A5+A6", "A7+A8");
        list.choose(list.offers().get(0));
        assertThat(captions()).startsWith("5.1 Mix, heard");
    }

    @Test
    void aStemTakesItsChannelsFromTheOthersAndNoChannelIsLost() {
        list.replace(stem("A1+A2"), List.of(stem("Wide=A2+A1+A3")));
        list.move(stem("A7+A8"), -9);
        assertThat(document.stems().get())
                .extracting(Stem::toString)
                .containsExactly("A7+A8", "Wide=A2+A1+A3", "A4", "A5+A6");
        document.stems().set(List.of(stem("A5")));
        assertThat(list.all().get())
                .extracting(known -> known.stem().spec())
                .containsExactly("A5", "A1+A2", "A3+A4", "A6", "A7+A8");
        assertThatThrownBy(() -> list.set(List.of(stem("V1")))).isInstanceOf(RequestException.class);
    }

    @Test
    void thePlayheadStaysInsideTheFile() {
        document.seek(document.timeline().frame(900));
        assertThat(document.playhead().get()).isEqualTo(document.timeline().frame(24));
    }
}
