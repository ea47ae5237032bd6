package dev.interbin.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interbin.analysis.Span;
import dev.interbin.audio.Sounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AudacityLabelsTest {
    @TempDir
    Path folder;

    private final Sounds.Notices notices = new Sounds.Notices();

    private List<TimeMarker> read(String text) throws IOException {
        return AudacityLabels.read(Files.writeString(folder.resolve("labels.txt"), text), notices);
    }

    @Test
    void readsWhatAudacityWrites() throws IOException {
        assertThat(
                        read(
                                "\uFEFF1,500000\t2,250000\tприпев\r\n\\\t100.0\t200.0\r\n\r\n3.000000\t3.000000\t\r\n4\told style\n"))
                .containsExactly(
                        new TimeMarker("припев", new Span(1.5, 2.25)),
                        new TimeMarker("", Span.at(3)),
                        new TimeMarker("old style", Span.at(4)));
        assertThat(notices).singleElement().asString().contains("frequency ranges");
    }

    @Test
    void aNameStaysOnItsLine() throws IOException {
        List<TimeMarker> markers =
                List.of(new TimeMarker("a\tb\n5\t6\tc", new Span(0.5, 1)), new TimeMarker("12", Span.at(2)));
        assertThat(AudacityLabels.format(markers)).isEqualTo("0.500000\t1.000000\ta b 5 6 c\n2.000000\t2.000000\t12\n");
        assertThat(read(AudacityLabels.format(markers))).isEqualTo(markers);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2\t1\tbackwards", "-1\t1\tearly", "1 2 spaces", "1\tNaN\tx", "1\t1e400\tx"})
    void aBadLineIsNamed(String line) {
        assertThatThrownBy(() -> read("0\t0\tgood\n" + line)).hasMessageContaining("line 2");
    }
}
